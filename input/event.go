package input

// An Event is one thing that happened at a terminal. Key says what, and which other field is set.
type Event struct {
	Key   Key
	Text  string // of KEY_PASTE, valid UTF-8 with \n for line ends; of KEY_UNKNOWN, the bytes received; see also Options.Exact
	Mouse Mouse  // of KEY_MOUSE
	Value any    // of KEY_USER
	// Repeat says that the key is being held, and was not pressed anew. It is false unless the program
	// asks for screen.KeyReleases.
	Repeat bool
}

// A Mouse is one mouse report.
type Mouse struct {
	Y, X   int // the cell on the screen, counted from 0
	Action Action
	Button int // 1 left, 2 middle, 3 right, 8 back, 9 forward; 0 for none
	DY, DX int // of Wheel: -1 is a step up or left, 1 a step down or right
	Mod    Key // the modifiers held
	// Clicks is 1, 2 or 3 for the Press and Release of a single, double or triple click. It is 0 unless the
	// program asks for screen.Clicks.
	Clicks int
}

// An Action is what the mouse did.
type Action string

// The actions. A drag is Motion with a Button.
const (
	Press   Action = "press"
	Release Action = "release"
	Motion  Action = "motion"
	Wheel   Action = "wheel"
)
