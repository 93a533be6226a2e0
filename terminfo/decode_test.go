package terminfo

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"testing"
)

func TestEncodeChoosesAFormatThatInfocmpReads(t *testing.T) {
	isolate(t)
	long := strings.Repeat("x", maxSize16/2)
	for fields, magic := range map[string]int{
		"am, cols#32767, el=, Xf, Xn#1, Xs=x,": magic16,
		"cols#32768,":                          magic32,
		"Xn#70000,":                            magic32,
		"Xs=" + long + ", Xt=" + long:          magic32,
	} {
		e, dir := entryOf(fields), t.TempDir()
		compiled := must(e.Encode())
		if got := must(Decode(compiled)); int16At(string(compiled), 0) != magic || got.Source() != e.Source() {
			t.Errorf("%.40s: magic %x, read back as %.80s", fields, compiled[:2], fieldsOf(got))
		}
		t.Run("infocmp", func(t *testing.T) {
			needNcurses64(t)
			install(t, dir, e)
			if d := differences(readInfocmp(infocmp(t, "-T", "-A", dir, "test")), valuesOf(t, e)); d != nil {
				t.Errorf("%.200q", d)
			}
		})
	}
	_, err := entryOf("box2=" + strings.Repeat("x", maxCompiledSize-20)).Encode()
	wantError(t, err, "limit is 32768")
}

func TestPresence(t *testing.T) {
	e := must(Decode(must(entryOf("am@, xmc#0, cols@, smir=, el@, Xs@,").Encode())))
	if got := fmt.Sprint(e.Capabilities()); got != "[{xmc magic_cookie_glitch sg 0} {smir enter_insert_mode im }]" {
		t.Errorf("got %s", got)
	}
	for name, want := range map[string]string{
		"xmc": "false true false", "smir": "false false true",
		"am": "false false false", "cols": "false false false", "el": "false false false", "Xs": "false false false",
	} {
		_, isNumber := e.Num(name)
		_, isString := e.Str(name)
		if got := fmt.Sprint(e.Flag(name), isNumber, isString); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}

func TestDecodeRefusesEveryTruncation(t *testing.T) {
	const predefinedFields = "am, cols#80, el=x,"
	whole := must(entryOf(predefinedFields + "Xf, Xn#1, Xs=y,").Encode())
	boundary := len(must(entryOf(predefinedFields).Encode())) // a cut here leaves a whole entry
	for n := range len(whole) {
		_, err := Decode(whole[:n])
		if isWhole := n == boundary || n == boundary+boundary%2; errors.Is(err, ErrCorrupt) == isWhole {
			t.Errorf("%d of %d bytes: got %v", n, len(whole), err)
		}
	}
}

// compiledWith returns a file that has only strings, at these offsets in this table.
func compiledWith(table string, offsets ...int) []byte {
	file := append(appendInt16s(nil, magic16, 2, 0, 0, len(offsets), len(table)), "t\x00"...)
	return append(appendInt16s(file, offsets...), table...)
}

func TestDecodeDropsStringsOutsideTheTable(t *testing.T) {
	if got := fieldsOf(must(Decode(compiledWith("ab\x00cd", 1, 3, 99, -7)))); got != "cbt=b," {
		t.Errorf("got %s", got)
	}
}

func TestDecodeErrors(t *testing.T) {
	good := must(entryOf("Xs=y,").Encode())
	for want, data := range map[string][]byte{
		"magic number":   []byte("xterm|source text,\n"),
		"negative count": appendInt16s(nil, magic16, 2, -1, 0, 0, 0),
		"names":          bytes.Replace(good, []byte("test"), []byte("\x1b[2J"), 1),
		"is named":       bytes.Replace(good, []byte("Xs"), []byte("X,"), 1),
		"larger":         make([]byte, maxCompiledSize+1),
		"overlap":        compiledWith(strings.Repeat("x", 9000)+"\x00", make([]int, stringCount)...),
	} {
		_, err := Decode(data)
		wantError(t, err, "corrupt entry", want)
	}
}
