package input

// maxParameter is above every code point and screen size, and far below overflow.
const maxParameter = 1 << 24

// A control is a CSI or SS3 sequence in the form that keys and reports take: up to three numeric
// parameters, each with sub-parameters after colons. What is left out is 0.
type control struct {
	kind   sequenceKind
	marker byte // < of a mouse report, [ of the Linux console, or 0
	count  int
	params [3][3]int
	final  byte

	wantsSuper bool // see Options.Super
}

// parseControl parses the body of a sequence. It reports false for one of any other form.
func parseControl(kind sequenceKind, body []byte) (c control, ok bool) {
	c.kind, c.final, body = kind, body[len(body)-1], body[:len(body)-1]
	if kind == csi && len(body) > 0 && (body[0] == '<' || body[0] == '[') {
		c.marker, body = body[0], body[1:]
	}
	param, sub, negative := 0, 0, false
	for i, b := range body {
		switch {
		case b == ';' && param+1 < len(c.params):
			param, sub, negative = param+1, 0, false
		case b == '-' && c.marker == '<' && param > 0 && body[i-1] == ';':
			negative = true // a drag has left the window; the coordinate stays 0
		case b == ':':
			sub++
		case b < '0' || b > '9':
			return c, false
		case sub < len(c.params[param]) && !negative:
			n := &c.params[param][sub]
			if *n = *n*10 + int(b-'0'); *n > maxParameter {
				return c, false
			}
		}
		c.count = param + 1
	}
	return c, true
}

func (c *control) param(i int) int { return c.params[i][0] }

// modifiers reads a modifier parameter. The bit that is Super in kitty's protocol is Meta to xterm, which
// counts as Alt. Only xterm sends SS3 with modifiers.
func (c *control) modifiers(param int) (mod Key, ok bool) {
	if !c.wantsSuper || c.kind != csi || max(param-1, 0)&kittySuper == 0 {
		return xtermModifiers(param)
	}
	mod, ok = xtermModifiers(param - kittySuper)
	return mod | Super, ok
}

// controlToken returns what the body of a complete CSI or SS3 sequence means.
func (d *Decoder) controlToken(kind sequenceKind, body []byte) token {
	if kind == csi {
		switch string(body) {
		case "I":
			return token{key: KEY_FOCUS_IN}
		case "O":
			return token{key: KEY_FOCUS_OUT}
		case pasteStart:
			return token{key: KEY_PASTE}
		}
	}
	c, ok := parseControl(kind, body)
	c.wantsSuper = d.options.Super
	switch {
	case !ok:
		return token{key: KEY_UNKNOWN}
	case c.marker == '<':
		return c.sgrMouse()
	}
	return token{key: c.key(d.keys)}
}

// key returns the keystroke that c stands for, or KEY_UNKNOWN.
func (c *control) key(entry trie) Key {
	switch {
	case c.marker == '[':
		return KEY_F1 + Key(c.final-'A')
	case c.params[1][1] == kittyRelease:
		return KEY_UNKNOWN
	case c.kind == csi && c.final == 'u':
		return c.kittyKey()
	case c.kind == csi && c.final == '~' && c.count == 3 && c.param(0) == otherKeysPrefix:
		return c.otherKey()
	case c.count == 3:
		return KEY_UNKNOWN
	case c.kind == csi && c.count > 0 && isNumberedFinal(c.final):
		return c.numberedKey(entry)
	}
	return c.letteredKey()
}
