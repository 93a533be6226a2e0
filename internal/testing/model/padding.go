package model

import (
	"strconv"
	"strings"
)

// A debt is the padding that the terminal still needs before it can take another character.
type debt struct {
	to   capability
	pads int
}

// owePadding asks for the least that any reading of a delay requires: one line affected, whole
// milliseconds, ten bits to a character. Only twins ask, since in ECMA-48 one sequence may be
// several capabilities with different delays.
func (t *Terminal) owePadding(name capability) {
	if t.options.Baud == 0 || t.ecma || t.entry.Flag("npc") {
		return
	}
	s, _ := t.entry.Str(string(name))
	delay := delayPattern.FindStringSubmatch(s)
	if delay == nil {
		return
	}
	excused := t.entry.Flag("xon") || t.options.Baud < t.number("pb")
	if ms, err := strconv.ParseFloat(delay[1], 64); err == nil && (!excused || strings.Contains(delay[2], "/")) {
		t.owed = debt{name, int(ms) * t.options.Baud / 10000}
	}
}

// absorbPadding reports whether b is no more than a pad character, or arrives while one is due.
func (t *Terminal) absorbPadding(b byte) bool {
	if b == 0 || b == t.pad {
		t.owed.pads = max(0, t.owed.pads-1)
		return true
	}
	if b == '\n' && t.nelIsCRLF && t.previous.carriageReturn {
		t.owed = debt{} // that CR was not cr but half of nel
	}
	if t.owed.pads > 0 {
		t.undefined("%s needs %d more pad characters", t.owed.to, t.owed.pads)
		return true
	}
	return false
}
