package tparm

import (
	"strings"
	"testing"
)

// Each result is that of ncurses 6.4 for the arguments 3, 7, 9 and "hello".
var corners = map[string]string{
	"%p1%p2%-%d %p2%p1%/%d %p2%p1%m%d":       "-4 2 1",
	"%{0}%p2%-%{2}%/%d %{0}%p2%-%{2}%m%d":    "-3 -1",
	"%p1%{0}%/%d %p1%{0}%m%d":                "0 0",
	"%{2147483647}%{1}%+%d":                  "-2147483648",
	"%{0}%c%{321}%c%{65}%5c":                 "\x80AA",
	"%p1%i%i%d %p1%d %p2%d %p3%d":            "3 4 8 9",
	"%p1%d%d[%s]":                            "30[]",
	"%p4%l%d %p4%s":                          "5 hello",
	"%p4%5.1s|%p4%:-7s|":                     "    h|hello  |",
	"%p4%s%p4%d[%{1}%s]":                     "hello0[]",
	"%ga%d%p1%Pa%ga%d":                       "03",
	"%d;%d;%d":                               "3;7;0",
	"%i%d;%d":                                "8;4",
	"%{5}%i%d":                               "1",
	"%i%d":                                   "4",
	"%p1%03d|%p1%2.2d|%p1% d|%p1%2d":         "003|03| 3| 3",
	"%p3%#x|%p3%#o|%{255}%X|%p1%:-4d|":       "0x9|011|FF|3   |",
	"%p1%{4}%-%x|%{0}%#x|%{0}%.0d|":          "ffffffff|0||",
	"%p2%p1%-4d":                             "4d",
	"%p2%p1%:+d%d":                           "d10",
	"%p1%10001d|%p1%1.2.3d":                  "3|3",
	"%{010}%d|%{-5}%d":                       "10|5}0",
	"%p10%d|%p0%d":                           "03|0",
	"a%zb%uc%[d%":                            "abcd",
	"%p1%ta%eb":                              "a",
	"%?%{0}%ta%e%{0}%tb%e%p1%tc%ed%;e":       "ce",
	"%?%{0}%t%?%{1}%ta%eb%;%e%?%{0}%tc%;d%;": "d",
	"%'%'%c%%$<5*/>":                         "%%$<5*/>",
	strings.Repeat("%p1", 20) + "%p2%d":      "3",
}

func cornerArgs() *Args {
	return &Args{Numbers: [MaxArgs]int32{3, 7, 9}, Strings: &[MaxArgs]string{3: "hello"}}
}

func TestCorners(t *testing.T) {
	for text, want := range corners {
		p := Compile(text)
		for range 2 { // nothing lasts from one run to the next
			if got := string(p.Append(nil, cornerArgs(), new(Statics), nil)); got != want {
				t.Errorf("%s: got %q, want %q", text, got, want)
			}
		}
		if length, _ := p.Measure(cornerArgs(), Statics{}, 1, false); length != len(strings.TrimSuffix(want, "$<5*/>")) {
			t.Errorf("%s: measured as %d, but is %q", text, length, want)
		}
	}
}

// A C string would end at the NUL, and C leaves the division undefined.
func TestWhereCCannotFollow(t *testing.T) {
	for text, want := range map[string]string{
		"a%{256}%cb":                  "a\x00b",
		"%{2147483648}%{0}%{1}%-%/%d": "-2147483648",
	} {
		if got := string(Compile(text).Append(nil, new(Args), new(Statics), nil)); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestWidthsAreBoundedTogether(t *testing.T) {
	const count = 1000
	got := Compile(strings.Repeat("%p1%10000d", count)).Append(nil, new(Args), new(Statics), nil)
	if len(got) < maxWidth || len(got) > maxTotalWidth+count {
		t.Errorf("%d bytes", len(got))
	}
}
