package terminfo

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// needsDefaults reports whether a termcap entry is the base of a terminal's description. An entry with a
// plus among its names is a part for others to use, and one that uses a whole entry has that one's defaults.
func needsDefaults(names string, uses []use) bool {
	isWhole := func(u use) bool { return !strings.Contains(u.name, "+") }
	return !strings.Contains(names, "+") && !slices.ContainsFunc(uses, isWhole)
}

// withImplied adds to a termcap entry's own fields what its obsolete capabilities say, and with
// defaults what termcap takes for granted. The rules are those of tic.
func withImplied(fields []field, defaults bool) []field {
	own := make(fieldSet, len(fields))
	for _, f := range fields {
		own[f.name] = f
	}
	if defaults {
		own.supplyControls()
	}
	own.supplyTabs(defaults)
	own.supplyEchoingKeys()
	if _, hardCopy := own["hc"]; defaults && !hardCopy {
		own.supply("kbs", "\b")
		own.supply("kcub1", "\b")
		own.supply("kcud1", "\n")
	}
	own.supplyLineDrawing()
	return slices.Collect(maps.Values(own))
}

// A fieldSet holds an entry's own fields by name.
type fieldSet map[string]field

// has reports whether a capability is given and not cancelled.
func (s fieldSet) has(name string) bool {
	f, given := s[name]
	return given && !f.cancelled
}

func (s fieldSet) set(name, text string) { s[name] = field{name: name, kind: stringKind, text: text} }

// supply sets a string unless the entry gives or cancels it.
func (s fieldSet) supply(name, text string) {
	if _, given := s[name]; !given {
		s.set(name, text)
	}
}

// supplyFrom supplies a string from an obsolete one, if the entry has that.
func (s fieldSet) supplyFrom(name, obsolete string) {
	if s.has(obsolete) {
		s.supply(name, s[obsolete].text)
	}
}

// delayed returns a control character with the delay that an obsolete number gives it.
func (s fieldSet) delayed(control, number string) string {
	if ms := s[number].number; ms > 0 {
		return fmt.Sprintf("%s$<%d>", control, ms)
	}
	return control
}

func (s fieldSet) supplyControls() {
	s.supplyFrom("is3", "OTi2")
	s.supplyFrom("rs2", "OTrs")
	s.supply("bel", "\a")
	s.supply("cr", s.delayed("\r", "OTdC"))
	if s.has("OTbs") || s["OTdB"].number > 0 {
		s.supply("cub1", s.delayed("\b", "OTdB"))
	}
	s.supplyFrom("cub1", "OTbc")
	s.supplyFrom("cud1", "OTnl")

	lineFeed := s.delayed("\n", "OTdN")
	switch {
	case s.has("OTNL"):
		s.supply("nel", lineFeed)
	case !s.has("OTnl"):
		s.supply("cud1", lineFeed)
		if !s.has("OTns") {
			s.supply("ind", lineFeed)
		}
	}
	for _, down := range []string{"ind", "cud1"} {
		if s.has("cr") && s.has(down) {
			s.supply("nel", s["cr"].text+s[down].text)
		}
	}
	if s.has("OTnc") || s.has("OTxr") { // such a carriage return is still good enough for nel
		delete(s, "cr")
	}
}

func withoutDelays(text string) string {
	parts := strings.Split(text, "$<")
	for i := 1; i < len(parts); i++ {
		_, parts[i], _ = strings.Cut(parts[i], ">")
	}
	return strings.Join(parts, "")
}

// supplyTabs reads pt, which says that a tab character goes to stops that are eight columns apart.
func (s fieldSet) supplyTabs(defaults bool) {
	if defaults {
		s.supply("ht", s.delayed("\t", "OTdT"))
	}
	_, spacingGiven := s["it"]
	otherSpacing := spacingGiven && s["it"].number != 8
	otherTab := s.has("ht") && withoutDelays(s["ht"].text) != "\t"
	if s.has("OTpt") && !otherSpacing && (defaults || !otherTab) {
		s.supply("ht", "\t")
		s["it"] = field{name: "it", kind: numberKind, number: 8}
	}
}

// echoingKeys gives, for a code that ko may list, the key that sends that capability's string.
var echoingKeys = map[string]string{
	"al": "kil1", "bt": "kcbt", "cd": "ked", "ce": "kel", "cl": "kclr", "dc": "kdch1", "dl": "kdl1",
	"do": "kcud1", "ei": "krmir", "ho": "khome", "ic": "kich1", "im": "kIC", "le": "kcub1", "nd": "kcuf1",
	"nl": "kent", "st": "khts", "up": "kcuu1",
}

// supplyEchoingKeys reads ko. As in tic, a code counts only if a comma follows it.
func (s fieldSet) supplyEchoingKeys() {
	codes := strings.Split(s["OTko"].text, ",")
	for _, code := range codes[:len(codes)-1] {
		key := echoingKeys[code]
		if _, given := s[key]; given || key == "" {
			continue
		}
		if f, given := s[predefined[termcapSlots()[code][0]].name]; given {
			f.name, f.text = key, withoutDelays(f.text)
			s[key] = f
		}
	}
	// With no key that inserts a character, the one that starts insert mode is Insert itself, unshifted.
	if _, given := s["kich1"]; !given && slices.Contains(codes, "im") && s.has("kIC") {
		s.set("kich1", s["kIC"].text)
		delete(s, "kIC")
	}
}

// supplyLineDrawing makes acsc from XENIX's single characters, or else takes an alternate set for the VT100's.
func (s fieldSet) supplyLineDrawing() {
	const vt100 = "``aaffggiijjkkllmmnnooppqqrrssttuuvvwwxxyyzz{{||}}~~"
	const xenixCodes, glyphs = "4123CHRLUDV", "jklmnqtuvwx"
	acsc := s["acsc"].text
	for i := range len(glyphs) {
		if character := s["OTG"+xenixCodes[i:i+1]].text; len(character) == 1 {
			acsc += glyphs[i:i+1] + character
		}
	}
	if acsc != "" {
		s.set("acsc", acsc)
	} else if s.has("smacs") && s.has("rmacs") {
		s.supply("acsc", vt100)
	}
}
