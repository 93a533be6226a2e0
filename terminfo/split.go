package terminfo

import (
	"fmt"
	"strings"
)

// maxEntries bounds one source. All of ncurses' database is under 2,000.
const maxEntries = 10_000

const blanks = " \t\f\v"

// A stanza is the source of one entry, with its fields still unread.
type stanza struct {
	names   string
	line    int    // of the names, where the body starts too
	body    string // in terminfo, all that follows the names; in termcap, the names too
	termcap bool
	fault   error // what is wrong with its names or its end
}

// splitStanzas cuts source at each line that starts an entry. A fault spoils only the stanza that has it.
func splitStanzas(source string) []stanza {
	var stanzas []stanza
	number, end, bodyStart, continued := 0, 0, 0, false
	for line := range strings.Lines(source) {
		number, end = number+1, end+len(line)
		content := trimBlanks(line)
		switch {
		case content == "" || line[0] == '#' || content[0] == '#' && stanzas == nil:
			continue
		case len(stanzas) > maxEntries:
			tooMany := syntaxError(number, line, fmt.Sprintf("more than %d entries", maxEntries))
			return finishTermcap(append(stanzas, stanza{fault: tooMany}))
		case content[0] == line[0] && (!continued || startsTermcapEntry(line)):
			s := startStanza(line, number)
			stanzas, bodyStart = append(stanzas, s), end-len(s.body)
		case stanzas == nil:
			stanzas = append(stanzas, stanza{fault: syntaxError(number, content, "an entry must start with its names, in the first column")})
		}
		last := &stanzas[len(stanzas)-1]
		last.body, continued = source[bodyStart:end], last.termcap && content[len(content)-1] == '\\'
	}
	return finishTermcap(stanzas)
}

// trimBlanks trims a line. It is several times as quick as strings.Trim, and a system's file has 30,000 lines.
func trimBlanks(line string) string {
	isBlank := func(c byte) bool { return c == ' ' || '\t' <= c && c <= '\f' }
	for line != "" && isBlank(line[0]) {
		line = line[1:]
	}
	for line != "" && isBlank(line[len(line)-1]) {
		line = line[:len(line)-1]
	}
	return line
}

// startStanza reads an entry's first line, which shows whether it is terminfo or termcap.
func startStanza(line string, number int) stanza {
	if isTermcap(line) {
		return stanza{line: number, body: line, termcap: true}
	}
	names, rest, reason := readNames(line)
	if reason != "" {
		return stanza{fault: syntaxError(number, line, reason)}
	}
	return stanza{names: names, line: number, body: rest}
}

var namesUnescaper = strings.NewReplacer(`\,`, ",", `\\`, `\`, "\t", " ")

// readNames reads the first field of an entry. On a fault it gives the reason.
func readNames(line string) (names, rest, reason string) {
	end := endOfNames(line)
	if end < 0 {
		return "", "", "a line in the first column must be an entry's names, ended by a comma, or in termcap a colon (is the source truncated?)"
	}
	parts := strings.Split(namesUnescaper.Replace(line[:end]), "|")
	for i := range parts {
		parts[i] = strings.Trim(parts[i], blanks)
	}
	names = strings.Join(parts, "|")
	return names, line[end+1:], checkNames(names)
}

func checkNames(names string) (reason string) {
	list := splitNames(names)
	slot, isCapability := slots()[names]
	switch {
	case strings.ContainsFunc(names, isControl):
		return "a control character among an entry's names"
	case isCapability && slotKind(slot) == flagKind, strings.ContainsAny(list[0], "=#"):
		return "capabilities must be indented"
	case len(names) > maxNamesSize:
		return fmt.Sprintf("the names are longer than %d bytes", maxNamesSize)
	}
	for _, name := range list {
		if !validName(name) {
			return fmt.Sprintf("%q cannot be a terminal's name", excerpt(name))
		}
	}
	return ""
}

// endOfNames returns the index of the comma that ends the names, or -1. A description may
// hold commas, so it goes on until one that a field or the end of the line follows.
func endOfNames(line string) int {
	described := false
	for i := 0; i < len(line); i++ {
		switch line[i] {
		case '\\':
			i++
		case '|':
			described = true
		case ',':
			if !described || i > maxNamesSize*2 || endsDescription(line[i+1:]) {
				return i
			}
		}
	}
	return -1
}

func endsDescription(rest string) bool {
	rest = strings.TrimLeft(rest, blanks+"\n")
	word, after := cutWord(rest)
	switch {
	case word == "":
		return rest == "" || rest[0] == '.' || rest[0] == '#'
	case after != "" && strings.IndexByte("=#@", after[0]) >= 0:
		return true
	case strings.HasPrefix(after, ","):
		_, known := sourceSlot(word)
		// The usual user-defined flags are spelt like AX and Tc.
		return known || word == "RGB" || len(word) == 2 && 'A' <= word[0] && word[0] <= 'Z'
	}
	return startsKnownField(rest)
}
