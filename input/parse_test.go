package input

import (
	"strings"
	"testing"
)

func TestParseKeyReadsWhatStringPrints(t *testing.T) {
	all := []Key{'a', 'U', 'é', '世', '+', '1', ' ', 0x200d, 0xa0, 0, '\ufffd'}
	for _, key := range constants(t) {
		if key != KEY_MIN && key != KEY_MAX {
			all = append(all, key)
		}
	}
	for _, base := range all {
		for _, mod := range []Key{0, Alt, Ctrl, Super, Ctrl | Shift, Released | Super | Ctrl | Alt | Shift} {
			if base == 'U' && mod&Ctrl != 0 {
				continue // no keystroke is Ctrl with a capital
			}
			if got, err := ParseKey((base | mod).String()); got != base|mod || err != nil {
				t.Errorf("%v reads back as %v, %v", base|mod, got, err)
			}
		}
	}
}

func TestParseKeyGivesWhatTheKeystrokeSends(t *testing.T) {
	d := NewDecoder(load(t, "xterm-256color"), Options{Super: true})
	for name, sent := range map[string]string{
		"Ctrl+A": "\x01", " ctrl + a\r\n": "\x01", "shift+a": "A", "Alt+Shift+é": "\x1bÉ", "Shift+Control+Z": "\x1b[122;6u",
		"esc": "\x1b", "Return": "\r", "shift+tab": "\x1b[Z", "f12": "\x1b[24~", "Option+PgDn": "\x1b[6;3~", "del": "\x1b[3~",
		"Cmd+c": "\x1b[99;9u", "alt++": "\x1b+", "Ctrl+space": "\x00", "F": "F", "Alt+Shift+1": "\x1b[49;4u",
	} {
		if got, err := ParseKey(name); got != decode(d, sent)[0].Key || err != nil {
			t.Errorf("%q is %v, %v; but %q is %v", name, got, err, sent, decode(d, sent)[0].Key)
		}
	}
}

func TestParseKeyNamesTheFault(t *testing.T) {
	for name, cause := range map[string]string{
		"Hyper+a": `"Hyper" is not`, "a+b": `"a" is not`, "": "want", "Ctrl+": "want", "Ctrl": "want", "ab": "want", "KEY_": "want",
		"F64": "want", "12": "want", "U+D800": "want", "U+110001": "want", "\x01": "want", "\xff": "want", "+a": "want",
	} {
		if key, err := ParseKey(name); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q gives %v, %v", name, key, err)
		}
	}
}
