package terminfo

const (
	// maxNamesSize bounds an entry's names field, and so any one name. It is the limit of ncurses.
	maxNamesSize = 512
	// maxCapabilityName is four times the longest predefined long name.
	maxCapabilityName = 100
)

// validName reports whether a terminal's name can be that of a file, and cannot be a path.
func validName(name string) bool {
	for i := range len(name) {
		if c := name[i]; c <= ' ' || c > '~' || c == '/' || c == '\\' || c == ':' || c == ',' {
			return false
		}
	}
	return name != "" && name != "." && name != ".." && len(name) <= maxNamesSize
}

// validCapabilityName reports whether source could spell the name.
func validCapabilityName(name string) bool {
	if name == "" || name == "use" || name[0] == '.' || len(name) > maxCapabilityName {
		return false
	}
	for i := range len(name) {
		switch c := name[i]; {
		case c <= ' ', c > '~', c == ',', c == '=', c == '#', c == '@', c == '|', c == '\\', c == ':':
			return false
		}
	}
	return true
}

func isControl(r rune) bool { return r < ' ' || r == 0x7f }
