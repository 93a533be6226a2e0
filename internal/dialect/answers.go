package dialect

import (
	"slices"
	"strconv"
	"strings"

	"github.com/curses/curses/terminfo"
)

// Answers holds the body of each answer that a terminal has given.
type Answers map[Query]string

// The first number of DA1 is the terminal's level. From the VT220 on, that is 60 and a digit.
const (
	levelVT102  = 6
	firstLevel  = 61
	latestLevel = 69
)

// The second number of DECRQM's answer.
const (
	modeSet       = 1
	modeReset     = 2
	modeAlwaysSet = 3
)

// TakesQueries reports whether the terminal can be asked the first stage. That holds control strings, which
// a terminal that is not xterm-like may print.
func TakesQueries(e *terminfo.Entry, env []string) bool {
	return Xterm(e) && LimitsOf(e, env, false).MaxString > 0
}

// NextStage returns the queries that the answers so far show to be safe, but for those already asked.
// The probe is over when there are none.
//
// Terminals that do not know a query should ignore it, and not all do. Terminal.app prints the last letter
// of DECRQM, st takes kitty's query for "restore cursor", and those with the simplest parsers can take
// XTVERSION for a change of the cursor's shape.
func (a Answers) NextStage(asked []Query) []Query {
	safe := []Query{Model, Foreground, Background}
	if a.has(Attributes) {
		if a.has(Model) || a.number(Attributes, 0) != levelVT102 {
			safe = append(safe, Version)
		}
		if a.takesModeQueries() {
			safe = append(append(safe, MarginsMode, SyncMode, GraphemeMode, KittyFlags), a.graphicsQueries()...)
		}
	}
	if a.has(KittyFlags) && !a.isKitty() {
		safe = append(safe, KittyReleases)
	}
	return slices.DeleteFunc(safe, func(q Query) bool { return slices.Contains(asked, q) })
}

// takesModeQueries reports whether the terminal is asked the last stage.
func (a Answers) takesModeQueries() bool {
	level := a.number(Attributes, 0)
	return a.has(Model) && firstLevel <= level && level <= latestLevel || a.has(Version) || a.identify().parsesAll
}

// RelaysBackground reports whether the terminal hands that query to the terminal in which it runs.
// The answer then comes after the end of its stage, if at all.
func (a Answers) RelaysBackground() bool { return a.identify().relays }

func (a Answers) has(q Query) bool {
	_, ok := a[q]
	return ok
}

// number returns one of the numbers of an answer, counted from 0, or -1 if it is not there.
func (a Answers) number(q Query, i int) int {
	if fields := strings.Split(a[q], ";"); i < len(fields) {
		if n, err := strconv.Atoi(fields[i]); err == nil {
			return n
		}
	}
	return -1
}

// canSet reports whether the terminal knows a mode, and would obey a request to set it.
func (a Answers) canSet(mode Query) bool {
	state := a.number(mode, 0)
	return state == modeSet || state == modeReset || state == modeAlwaysSet
}

// Graphemes reports whether the terminal gives each cluster one width, rather than adding up its characters'.
func (a Answers) Graphemes() bool {
	state := a.number(GraphemeMode, 0)
	return state == modeSet || state == modeAlwaysSet
}

// KittyKeys reports whether the terminal has kitty's keyboard protocol, as far as releases. A terminal may take
// only some of the flags, as zellij does, and its answer then shows which.
func (a Answers) KittyKeys() bool {
	const releases = 2
	flags := a.number(KittyReleases, 0)
	return a.has(KittyFlags) && (a.isKitty() || flags > 0 && flags&releases != 0)
}

// Clipboard reports whether the terminal lists OSC 52 among its extensions, which follow its level in DA1.
func (a Answers) Clipboard() bool {
	return a.number(Attributes, 0) >= firstLevel && slices.Contains(strings.Split(a[Attributes], ";"), "52")
}

// isKitty reports whether the terminal is the one that defines the protocol, and so has all of it.
func (a Answers) isKitty() bool { return strings.HasPrefix(a[Version], "kitty(") }

// Cursor returns the position in the answer to CursorPosition, counted from 0.
func (a Answers) Cursor() (y, x int, ok bool) {
	line, column := a.number(CursorPosition, 0), a.number(CursorPosition, 1)
	return line - 1, column - 1, line > 0 && column > 0
}

// Color returns the colour in the answer to Foreground or Background. That is X11's rgb:R/G/B, with one to
// four hexadecimal digits in each part, or rgba: with a fourth part.
func (a Answers) Color(q Query) (rgb [3]uint8, ok bool) {
	const maxDigits, bitsPerDigit = 4, 4
	space, value, _ := strings.Cut(a[q], ":")
	parts := strings.Split(value, "/")
	if space != "rgb" && space != "rgba" || len(parts) != len(space) {
		return rgb, false
	}
	for i := range rgb {
		n, err := strconv.ParseUint(parts[i], 16, 16)
		if err != nil || len(parts[i]) > maxDigits {
			return [3]uint8{}, false
		}
		full := uint64(1)<<(bitsPerDigit*len(parts[i])) - 1
		rgb[i] = uint8((n*255 + full/2) / full)
	}
	return rgb, true
}

// Amendments returns what the answers add to an entry or take from it, in terminfo's source syntax.
// It is empty if the entry says it all already.
func (a Answers) Amendments(e *terminfo.Entry) string {
	var fields []string
	add := func(proven bool, name, field string) {
		if value, _ := e.Str(name); proven && value == "" && !e.Flag(name) {
			fields = append(fields, field)
		}
	}
	remove := func(proven bool, names ...string) {
		if names = listedOf(e, names); proven && len(names) > 0 {
			fields = append(fields, Cancel(names))
		}
	}
	who := a.identify()
	colors, _ := e.Num("colors")
	margins := a.canSet(MarginsMode) && !who.badMargins
	add(margins, "Cmg", `Enmg=\E[?69h, Dsmg=\E[?69l, Cmg=\E[%i%p1%d;%p2%ds, Clmg=\E[s`)
	// Silence counts as a no. The entry may be that of another terminal, around the one that has answered.
	remove(!margins && (a.takesModeQueries() || who.name != ""), marginNames...)
	remove(who.isZellij, zellijFaults...)
	remove(who.insertErasesHistory && !LimitsOf(e, nil, false).InsertErasesHistory, "il", "il1", "dl", "dl1")
	remove(who.losesUnderlines, underlineStylesOf(e)...)
	add(a.canSet(SyncMode), "Sync", `Sync=\E[?2026%?%p1%{1}%=%th%el%;`)
	add(who.wholeXterm && Borrowed(e) || who.passesForScreen && strings.HasPrefix(e.Name(), "screen"), Genuine, Genuine)
	remove(who.passesForScreen, "rep")
	add(who.rewraps && ECMA(e) && ReflowOf(e, nil) == Reflow{}, Reflows, Reflows)
	add(who.rgb && colors > 0, "Tc", "Tc")
	add(who.underlines, "Smulx", `Smulx=\E[4:%p1%dm`)
	add(who.underlines && colors > 0, "Setulc", `Setulc=\E[58:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%dm`)
	return strings.Join(append(fields, a.graphicsFields(e, who)...), ", ")
}
