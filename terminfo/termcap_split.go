package terminfo

import (
	"slices"
	"strings"
)

// isTermcap tells an entry's syntax from its first line. A description may hold the separator of the other syntax.
func isTermcap(line string) bool {
	colon, comma := strings.IndexByte(line, ':'), endOfNames(line)
	content, continued := strings.CutSuffix(trimBlanks(line), `\`)
	if comma < 0 {
		return colon >= 0 || continued
	}
	if colon < 0 || colon > comma {
		return false
	}
	described := strings.Contains(line[:colon], "|")
	return !described || strings.HasSuffix(content, ":")
}

// startsTermcapEntry tells a new entry after a stray backslash from a continuation that is not indented.
func startsTermcapEntry(line string) bool {
	first, _, found := strings.Cut(line, "|")
	return found && validName(first) && !strings.ContainsAny(first, "=#")
}

// finishTermcap reads the names of the termcap stanzas, which may take several lines, and checks the end of the source.
func finishTermcap(stanzas []stanza) []stanza {
	kept := stanzas[:0]
	for i, s := range stanzas {
		if s.termcap {
			field := termcapNamesField(s.body)
			if s.names = usableNames(field); i == len(stanzas)-1 {
				s.fault = checkEnd(s)
			}
			if reason := checkNames(s.names); reason != "" && s.fault == nil {
				if isDescription(field) && len(field) <= maxNamesSize && strings.HasSuffix(trimBlanks(s.body), ":") {
					continue // BSD's own file has an entry that lacks a name, and that no TERM can ask for
				}
				s.fault = syntaxError(s.line, s.body, reason)
			}
		}
		kept = append(kept, s)
	}
	return kept
}

func isDescription(field string) bool {
	return strings.Contains(field, " ") && !strings.Contains(field, "|")
}

// termcapNamesField returns what comes before an entry's first colon.
func termcapNamesField(source string) string {
	field, _, _ := strings.Cut(source, ":")
	if strings.Contains(field, "\n") {
		field, _, _ = strings.Cut(joinRecord(field, 0).text, ":")
	}
	return field
}

// usableNames drops the aliases that could not be the names of files, as old entries have some with a blank or a slash.
func usableNames(field string) string {
	parts := strings.Split(strings.ReplaceAll(field, "\t", " "), "|")
	for i := range parts {
		parts[i] = trimBlanks(parts[i])
	}
	description := parts[len(parts)-1]
	parts = slices.DeleteFunc(parts[:len(parts)-1], func(name string) bool { return !validName(name) })
	if len(parts) == 0 {
		return field
	}
	return strings.TrimSuffix(strings.Join(append(parts, description), "|"), "|")
}

// checkEnd returns an error if a source's last entry stops after a backslash, or within a line that lacks its colon.
func checkEnd(s stanza) error {
	content := trimBlanks(s.body)
	endsLine := strings.HasSuffix(s.body, "\n")
	if endsLine && !strings.HasSuffix(content, `\`) || strings.HasSuffix(content, ":") {
		return nil
	}
	lastLine := content[strings.LastIndexByte(content, '\n')+1:]
	return syntaxError(s.line+strings.Count(content, "\n"), lastLine, "the source ends within an entry (is it truncated?)")
}
