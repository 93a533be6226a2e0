package model

// arguments are the parameters of a capability as tparm takes them. A capability without a count,
// such as cuf1, is performed with a count of 1.
type arguments [7]int

var once = arguments{1}

type action func(t *Terminal, name capability, a arguments)

// actions holds the capabilities that move the cursor or change cells and modes. Those of the pen
// belong to the readers, because ECMA-48 says more about them than the manual does.
var actions = map[capability]action{
	"cup": (*Terminal).address, "home": (*Terminal).address, "ll": (*Terminal).address,
	"hpa": (*Terminal).address, "vpa": (*Terminal).address,
	"cr": (*Terminal).carriageReturn, "nel": (*Terminal).newline, crlf: (*Terminal).newline,
	"cuu1": (*Terminal).up, "cuu": (*Terminal).up, "cud1": (*Terminal).down, "cud": (*Terminal).down,
	"cub1": (*Terminal).left, "cub": (*Terminal).left, "cuf1": (*Terminal).right, "cuf": (*Terminal).right,
	"ht": (*Terminal).tab, "cbt": (*Terminal).tab, "sc": (*Terminal).save, "rc": (*Terminal).restore,
	"csr": (*Terminal).setRegion,
	"ind": (*Terminal).index, "indn": (*Terminal).index, "ri": (*Terminal).index, "rin": (*Terminal).index,
	"il1": (*Terminal).shiftLines, "il": (*Terminal).shiftLines,
	"dl1": (*Terminal).shiftLines, "dl": (*Terminal).shiftLines,
	"clear": (*Terminal).clear, eraseAll: (*Terminal).clear, fullReset: (*Terminal).clear,
	"ed": (*Terminal).erase, "el": (*Terminal).erase, "el1": (*Terminal).erase, "ech": (*Terminal).erase,
	"ich1": (*Terminal).insertBlanks, "ich": (*Terminal).insertBlanks,
	"dch1": (*Terminal).deleteChars, "dch": (*Terminal).deleteChars,
	"smir": (*Terminal).setMode, "rmir": (*Terminal).setMode, "smdc": (*Terminal).setMode,
	"rmdc": (*Terminal).setMode, "smam": (*Terminal).setMode, "rmam": (*Terminal).setMode,
	"rep": (*Terminal).repeat, "uc": (*Terminal).underlineChar,
}

// Parts of capabilities that have a meaning of their own.
const (
	crlf      capability = "the LF of CR LF"
	eraseAll  capability = "the erasure within clear"
	fullReset capability = "clear by a full reset"
)

// perform does what a sequence means. An entry may give one sequence as both a motion and a scroll,
// and the position of the cursor then decides.
func (t *Terminal) perform(meanings []capability, a arguments) {
	name := meanings[0]
	for _, m := range meanings {
		if t.atMarginOf(m) {
			name = m
			break
		}
		if scrolls(name) {
			name = m
		}
	}
	t.checkMargins(name)
	before := t.cursor
	t.checkHistory(name)
	actions[name](t, name, a)
	if t.cursor != before && name != "cud1" {
		t.slip()
	}
	t.previous = event{carriageReturn: name == "cr"}
	t.owePadding(name)
}

func scrolls(name capability) bool {
	return name == "ind" || name == "indn" || name == "ri" || name == "rin"
}

func (t *Terminal) atMarginOf(name capability) bool {
	switch name {
	case "ind", "indn":
		return t.y == t.region.bottom
	case "ri", "rin":
		return t.y == t.region.top
	}
	return false
}

// lineFeed performs LF, which the line may change, and which xenl and nel may give a meaning
// beyond those that the entry lists.
func (t *Terminal) lineFeed(meanings []capability) {
	if t.options.CRLF {
		t.carriageReturn("cr", once)
		t.previous = event{carriageReturn: true}
	}
	endsLine := t.nelIsCRLF || t.margin == returned
	switch {
	case t.shell != nil:
		t.shellLineFeed()
	case t.previous.carriageReturn && endsLine && t.y != t.region.bottom:
		t.perform([]capability{crlf}, once)
	case len(meanings) == 0:
		t.undefined("LF is no capability of this entry")
	default:
		t.perform(meanings, once)
	}
}

func (t *Terminal) setMode(name capability, _ arguments) {
	switch name {
	case "smam", "rmam":
		t.wrapping = name == "smam"
		if t.margin == pending {
			t.cursor = lost
		}
	case "smir":
		t.inserting = true
	case "smdc":
		t.deleting = true
	default:
		oneMode := t.editModesAreOne()
		t.inserting = t.inserting && name != "rmir" && !oneMode
		t.deleting = t.deleting && name != "rmdc" && !oneMode
	}
}

func (t *Terminal) editModesAreOne() bool {
	return t.has("smdc") && spelling(t.entry, "smdc") == spelling(t.entry, "smir")
}
