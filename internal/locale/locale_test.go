package locale

import (
	"strings"
	"testing"
)

func TestOf(t *testing.T) {
	for env, want := range map[string]Charset{
		"LANG=en_US.UTF-8":                 UTF8,
		"LANG=C.utf8":                      UTF8,
		"LANG=sr_RS.UTF-8@latin":           UTF8,
		"LC_CTYPE=UTF-8":                   UTF8,
		"LANG=C":                           ASCII,
		"LANG=POSIX":                       ASCII,
		"LANG=xx_YY":                       ASCII,
		"LANG=en_IN":                       UTF8,
		"LANG=sr_RS@latin":                 UTF8,
		"LANG=ca_ES@valencia":              UTF8,
		"LANG=ca_ES@euro":                  ASCII,
		"LANG=eo":                          UTF8,
		"LANG=ru_RU":                       ASCII,
		"LANG=ja_JP.eucJP":                 ASCII,
		"LANG=de_DE.ISO-8859-15@euro":      ASCII,
		"LANG=de_DE.ISO-8859-1":            Latin1,
		"LANG=de_DE.ISO8859-1":             Latin1,
		"LANG=de_DE.iso88591":              Latin1,
		"LC_ALL=C LC_CTYPE=C.UTF-8":        ASCII,
		"LC_CTYPE=C LANG=C.UTF-8":          ASCII,
		"LC_ALL= LC_CTYPE= LANG=C.UTF-8":   UTF8,
		"LANG=C LANG=C.UTF-8":              UTF8,
		"LANG=C LANGUAGE=C.UTF-8 LC_ALL x": ASCII,
	} {
		for _, xterm := range []bool{false, true} {
			if got := Of(strings.Fields(env), xterm); got != want {
				t.Errorf("Of(%s, %v) = %d, want %d", env, xterm, got, want)
			}
		}
	}
}

func TestNoLocaleIsUTF8OnlyOnXtermLikes(t *testing.T) {
	for _, env := range [][]string{nil, {"LANG=", "LC_MESSAGES=C"}} {
		if Of(env, true) != UTF8 || Of(env, false) != ASCII {
			t.Errorf("%q gives %d on an xterm and %d elsewhere", env, Of(env, true), Of(env, false))
		}
	}
}

func TestGetenvKeepsEqualsSignsInTheValue(t *testing.T) {
	if got := Getenv([]string{"A=b=c", "AB=d"}, "A"); got != "b=c" {
		t.Errorf("got %q", got)
	}
}
