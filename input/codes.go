package input

// Every KEY_* code lies between these two, above the Unicode range and below the modifiers.
const (
	KEY_MIN Key = 0x110000
	KEY_MAX Key = 0x1FFFFF
)

// The keys of every keyboard.
const (
	KEY_ENTER Key = KEY_MIN + 1 + iota // Enter, on the keypad too
	KEY_BACKSPACE
	KEY_TAB
	KEY_ESC
	KEY_UP
	KEY_DOWN
	KEY_LEFT
	KEY_RIGHT
	KEY_HOME
	KEY_END
	KEY_PPAGE // Page Up
	KEY_NPAGE // Page Down
	KEY_DC    // Delete
	KEY_IC    // Insert
)

// The function keys are consecutive: curses' KEY_F(n) is KEY_F0 + n.
const (
	KEY_F0 Key = KEY_IC + 1 + iota
	KEY_F1
	KEY_F2
	KEY_F3
	KEY_F4
	KEY_F5
	KEY_F6
	KEY_F7
	KEY_F8
	KEY_F9
	KEY_F10
	KEY_F11
	KEY_F12
	KEY_F13
	KEY_F14
	KEY_F15
	KEY_F16
	KEY_F17
	KEY_F18
	KEY_F19
	KEY_F20
	KEY_F21
	KEY_F22
	KEY_F23
	KEY_F24
	KEY_F25
	KEY_F26
	KEY_F27
	KEY_F28
	KEY_F29
	KEY_F30
	KEY_F31
	KEY_F32
	KEY_F33
	KEY_F34
	KEY_F35
	KEY_F36
	KEY_F37
	KEY_F38
	KEY_F39
	KEY_F40
	KEY_F41
	KEY_F42
	KEY_F43
	KEY_F44
	KEY_F45
	KEY_F46
	KEY_F47
	KEY_F48
	KEY_F49
	KEY_F50
	KEY_F51
	KEY_F52
	KEY_F53
	KEY_F54
	KEY_F55
	KEY_F56
	KEY_F57
	KEY_F58
	KEY_F59
	KEY_F60
	KEY_F61
	KEY_F62
	KEY_F63
)

// The keys of some keyboards.
const (
	KEY_BEG Key = KEY_F63 + 1 + iota // begin: the middle of a PC's keypad
	KEY_A1                           // upper left of the keypad
	KEY_A3                           // upper right of the keypad
	KEY_B2                           // middle of the keypad
	KEY_C1                           // lower left of the keypad
	KEY_C3                           // lower right of the keypad
	KEY_HELP
	KEY_FIND
	KEY_SELECT
	KEY_PRINT
	KEY_CLEAR
	KEY_DL    // delete line
	KEY_IL    // insert line
	KEY_EOL   // clear to the end of the line
	KEY_EOS   // clear to the end of the screen
	KEY_EIC   // leave insert mode
	KEY_SF    // scroll forward
	KEY_SR    // scroll backward
	KEY_LL    // home down
	KEY_STAB  // set a tab stop
	KEY_CTAB  // clear a tab stop
	KEY_CATAB // clear all tab stops
	KEY_BREAK
	KEY_CANCEL
	KEY_CLOSE
	KEY_COMMAND
	KEY_COPY
	KEY_CREATE
	KEY_EXIT
	KEY_MARK
	KEY_MESSAGE
	KEY_MOVE
	KEY_NEXT
	KEY_OPEN
	KEY_OPTIONS
	KEY_PREVIOUS
	KEY_REDO
	KEY_REFERENCE
	KEY_REFRESH
	KEY_REPLACE
	KEY_RESET
	KEY_RESTART
	KEY_RESUME
	KEY_SAVE
	KEY_SRESET // soft reset
	KEY_SUSPEND
	KEY_UNDO
)

// Events that are not keys. They never carry a modifier.
const (
	KEY_MOUSE     Key = KEY_UNDO + 1 + iota // see Event.Mouse
	KEY_PASTE                               // see Event.Text
	KEY_FOCUS_IN                            // the terminal gained the focus
	KEY_FOCUS_OUT                           // the terminal lost the focus
	KEY_RESIZE                              // the screen has a new size
	KEY_USER                                // posted by the program; see Event.Value
	KEY_UNKNOWN                             // bytes that name no key; see Event.Text
	KEY_CLIPBOARD                           // the terminal has sent its clipboard; see Event.Text and Options.Exact
)

// Curses' names for shifted keys. KEY_SNEXT and KEY_SPREVIOUS are the shifted page keys, because
// that is what entries use kNXT and kPRV for.
const (
	KEY_BTAB      = Shift | KEY_TAB
	KEY_SBEG      = Shift | KEY_BEG
	KEY_SCANCEL   = Shift | KEY_CANCEL
	KEY_SCOMMAND  = Shift | KEY_COMMAND
	KEY_SCOPY     = Shift | KEY_COPY
	KEY_SCREATE   = Shift | KEY_CREATE
	KEY_SDC       = Shift | KEY_DC
	KEY_SDL       = Shift | KEY_DL
	KEY_SEND      = Shift | KEY_END
	KEY_SEOL      = Shift | KEY_EOL
	KEY_SEXIT     = Shift | KEY_EXIT
	KEY_SFIND     = Shift | KEY_FIND
	KEY_SHELP     = Shift | KEY_HELP
	KEY_SHOME     = Shift | KEY_HOME
	KEY_SIC       = Shift | KEY_IC
	KEY_SLEFT     = Shift | KEY_LEFT
	KEY_SMESSAGE  = Shift | KEY_MESSAGE
	KEY_SMOVE     = Shift | KEY_MOVE
	KEY_SNEXT     = Shift | KEY_NPAGE
	KEY_SOPTIONS  = Shift | KEY_OPTIONS
	KEY_SPREVIOUS = Shift | KEY_PPAGE
	KEY_SPRINT    = Shift | KEY_PRINT
	KEY_SREDO     = Shift | KEY_REDO
	KEY_SREPLACE  = Shift | KEY_REPLACE
	KEY_SRIGHT    = Shift | KEY_RIGHT
	KEY_SRSUME    = Shift | KEY_RESUME
	KEY_SSAVE     = Shift | KEY_SAVE
	KEY_SSUSPEND  = Shift | KEY_SUSPEND
	KEY_SUNDO     = Shift | KEY_UNDO
)
