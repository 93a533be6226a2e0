package input

// The bits of a report's button code.
const (
	mouseButton = 3 // both set: none, or in X10 a release
	mouseShift  = 4
	mouseAlt    = 8
	mouseCtrl   = 16
	mouseMotion = 32
	mouseWheel  = 64
	mouseExtra  = 128 // buttons 8 to 11
)

// x10Length is how many bytes follow the CSI M of an X10 report.
const x10Length = 3

// wheelSteps holds up, down, left and right.
var wheelSteps = [...]struct{ dy, dx int }{{-1, 0}, {1, 0}, {0, -1}, {0, 1}}

// scanX10 scans the three bytes at p[start:]: the button code, column and line, each plus 32.
func scanX10(p []byte, start int, final bool) token {
	const length, offset = x10Length, 32
	report := p[start:min(len(p), start+length)]
	switch {
	case len(report) > 0 && report[0] < offset: // no button code, so the next key
		return token{key: KEY_UNKNOWN, size: start}
	case len(report) < length && final:
		return token{key: KEY_UNKNOWN, size: len(p)}
	case len(report) < length:
		return token{wait: sequenceWait}
	}
	// A position that does not fit wraps round to a control byte, and subtracting in bytes undoes that.
	t := mouseToken(int(report[0]-offset), int(report[2]-offset), int(report[1]-offset), false)
	t.size = start + length
	return t
}

// sgrMouse decodes CSI < code ; column ; line, and M for a press or m for a release.
func (c *control) sgrMouse() token {
	if c.count != 3 || c.final != 'M' && c.final != 'm' {
		return token{key: KEY_UNKNOWN}
	}
	return mouseToken(c.param(0), c.param(2), c.param(1), c.final == 'm')
}

// mouseToken decodes a button code at a line and column counted from 1.
func mouseToken(code, line, col int, released bool) token {
	m := Mouse{Y: max(line-1, 0), X: max(col-1, 0), Action: Press, Button: buttonOf(code), Mod: mouseModifiers(code)}
	switch {
	case code >= mouseExtra|mouseWheel:
		return token{key: KEY_UNKNOWN}
	case code&mouseMotion != 0:
		m.Action = Motion
	case code&mouseWheel != 0 && !released:
		step := wheelSteps[code&mouseButton]
		m.Action, m.DY, m.DX = Wheel, step.dy, step.dx
	case released || m.Button == 0:
		m.Action = Release
	}
	return token{key: KEY_MOUSE, mouse: m}
}

func buttonOf(code int) int {
	switch low := code & mouseButton; {
	case code&mouseExtra != 0:
		return 8 + low
	case code&mouseWheel == 0 && low != mouseButton:
		return 1 + low
	}
	return 0
}

func mouseModifiers(code int) Key {
	// The three bits are in the order of a key's modifier parameter.
	mod, _ := xtermModifiers(1 + code&(mouseShift|mouseAlt|mouseCtrl)/mouseShift)
	return mod
}

// trackButton gives a release that names no button the one last pressed.
func (d *Decoder) trackButton(m Mouse) Mouse {
	switch {
	case m.Action == Press || m.DX != 0: // xterm follows a sideways step with a release
		d.pressed = m.Button
	case m.Action == Release && m.Button == 0:
		m.Button = d.pressed
	}
	return m
}
