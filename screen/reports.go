package screen

// Reports is a set of things that a terminal tells only when it is asked to.
type Reports uint

// The reports. A terminal that lacks one stays silent.
const (
	Mouse       Reports = 1 << iota // KEY_MOUSE for presses, releases, drags and the wheel
	Motion                          // as Mouse, and for moves with no button held
	Paste                           // one KEY_PASTE, rather than the pasted text as keys
	Focus                           // KEY_FOCUS_IN and KEY_FOCUS_OUT
	KittyKeys                       // Ctrl-Enter told from Enter, and so on: kitty's keyboard protocol, or xterm's modifyOtherKeys
	KeyReleases                     // as KittyKeys, and also key releases (input.Released) and Event.Repeat, where the terminal has kitty's protocol
	Clicks                          // as Mouse, and double and triple clicks in Mouse.Clicks
)

// SetReports asks for these reports and no others, from the next Refresh on.
func (s *Screen) SetReports(r Reports) {
	s.reader.keys.reports.Store(uint32(r))
	d := s.display
	d.mu.Lock()
	defer d.mu.Unlock()
	wanted := &d.modes.wanted
	wanted[mouseReports] = onIf(r&(Mouse|Clicks) != 0)
	if r&Motion != 0 {
		wanted[mouseReports] = withMotion
	}
	wanted[pasteReports] = onIf(r&Paste != 0)
	wanted[focusReports] = onIf(r&Focus != 0)
	wanted[kittyKeys] = onIf(r&(KittyKeys|KeyReleases) != 0)
	wanted[otherKeys] = wanted[kittyKeys]
	if r&KeyReleases != 0 {
		wanted[kittyKeys] = withReleases
	}
}
