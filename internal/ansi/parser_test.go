package ansi

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/curses/curses/attr"
	"github.com/curses/curses/color"
)

// transcript spells out the tokens of a stream that arrives in chunks, with each new style in braces.
func transcript(stream string, chunkSize int) string {
	var p Parser
	var out strings.Builder
	var style Style
	for chunk := range slices.Chunk([]byte(stream), chunkSize) {
		for token := range p.Tokens(chunk) {
			if p.Style != style {
				style = p.Style
				fmt.Fprint(&out, style)
			}
			out.Write(token.Text)
			out.WriteString(map[Kind]string{EraseRight: "<right>", EraseLeft: "<left>", EraseLine: "<line>"}[token.Kind])
		}
	}
	return out.String()
}

var streams = map[string]string{
	"a\tb\r\n\bé世🚀":                            "a\tb\r\n\bé世🚀",
	"a\x00\a\x0e\x0f\x7f\fb":                   "ab",
	"\xff\xe4\xb8x\u009b1m\xf0\x9f\x9a\x1b[mé": "���x�1m���é",
	"\x1b[K\x1b[0K\x1b[1K\x1b[2K":              "<right><right><left><line>",
	"\x1b[3K\x1b[?K\x1b[1;2K\x1b[1 K":          "",

	"a\x1b[2J\x1b[10;20H\x1b[?25l\x1b[>4;2m\x1b[?4m\x1b[2 q\x1b[1$mb": "ab",
	"a\x1b(B\x1b7\x1bc\x1b#8\x1b$)Cb":                                 "ab",
	"a\x1b]0;titlé\a\x1b]52;c;YQ\n==\x1b\\b":                          "ab",
	"a\x1bPq#0\a~\n\x1b\\\x1b_Ga=T\x1b\\\x1b^x\x1b\\\x1bXy\x1b\\b":    "ab",
	"a\x1bPtmux;\x1b\x1b]52;c;YQ==\a\x1b\\b":                          "ab",
	"a\x1b[31\x18b\x1b]8;;x\x1ac\x1b[31é\x1bé":                        "abcéé",
	"\x1b[3\x1b\x1b[Ka\x1b]8;;x:y\x1b[Kb":                             "<right>a<right>b",
	"\x1b[2\rK":                                                       "\r<line>",

	"\x1b]8;id=1;x:a;b\x1b\\a\x1b[mb\x1b]8;x\ac\x1b]8;;\ad": "{Normal Default Default Default x:a;b}abc{Normal Default Default Default }d",
	"\x1b]8;;x:é \x01\aa": "{Normal Default Default Default x:%C3%A9%20}a",
	"\x1b]8;;x:y\a\x1b]8;;" + strings.Repeat("u", MaxLink+1) + "\aa":          "a",
	"\x1b]8;;x:y\a\x1b]8;" + strings.Repeat("p", maxBody-9) + ";x:cut-off\aa": "a",
	"\x1b[" + strings.Repeat("1;", maxBody) + "1ma":                           "a",
}

func TestStreams(t *testing.T) {
	for stream, want := range streams {
		for _, chunkSize := range []int{1, 2, 3, len(stream)} {
			if got := transcript(stream, chunkSize); got != want {
				t.Errorf("%.80q in chunks of %d gives %.80q, want %q", stream, chunkSize, got, want)
			}
		}
	}
}

func TestSGR(t *testing.T) {
	orange := color.RGB(255, 135, 0)
	for parameters, want := range map[string]Style{
		"1;2;3;5;7;8;9":                   {Attr: attr.Bold | attr.Dim | attr.Italic | attr.Blink | attr.Reverse | attr.Invisible | attr.Strike},
		"1;2;3;6;7;8;9;22;23;25;27;28;29": {},
		"1;31;":                           {},
		"1;;04":                           {Attr: attr.Underline},
		"4;4:3":                           {Attr: attr.CurlyUnderline},
		"4:5;21":                          {Attr: attr.DoubleUnderline},
		"4:4;4:9":                         {Attr: attr.DottedUnderline},
		"4:3;24":                          {},
		"4;4:0":                           {},
		"31;107":                          {FG: color.Red, BG: color.Index(15)},
		"90;40;58;5;1;39;49;59":           {},
		"38;5;208;48:5:0;1":               {Attr: attr.Bold, FG: color.Index(208), BG: color.Black},
		"38;2;255;135;;48:2:255:135:0":    {FG: orange, BG: orange},
		"38:2::255:135:0;58:2:1:255:135:": {FG: orange, Underline: orange},
		"38;2::255:135:0;48;5:1":          {FG: orange, BG: color.Red},
		"38:2::255:135:0::1:2;3":          {Attr: attr.Italic, FG: orange},

		"31;38":                   {FG: color.Red},
		"31;38;5":                 {FG: color.Red},
		"31;38;2;1;2":             {FG: color.Red},
		"31;38;5;256;1":           {Attr: attr.Bold, FG: color.Red},
		"31;38;2;1;2;256":         {FG: color.Red},
		"31;38:5;1":               {Attr: attr.Bold, FG: color.Red},
		"31;1:2;53;0:1":           {FG: color.Red},
		"31;18446744073709551617": {FG: color.Red},
	} {
		var p Parser
		for range p.Tokens([]byte("\x1b[" + parameters + "m")) {
			t.Errorf("%s yields a token", parameters)
		}
		if p.Style != want {
			t.Errorf("%s gives %v, want %v", parameters, p.Style, want)
		}
	}
}

func TestAnEndlessSequenceTakesBoundedMemory(t *testing.T) {
	for _, start := range []string{"\x1b[", "\x1b]8;;", "\x1bP", "\x1b]0;"} {
		var p Parser
		for range p.Tokens(append([]byte(start), bytes.Repeat([]byte("1"), 1<<20)...)) {
			t.Fatalf("%q yields a token", start)
		}
		if cap(p.held) > 2*maxBody {
			t.Errorf("%q holds %d bytes", start, cap(p.held))
		}
	}
}

func FuzzParser(f *testing.F) {
	for stream := range streams {
		f.Add(stream[:min(len(stream), 200)])
	}
	f.Add("\x1b[1;4:3;38;5;1;48:2::1:2:3ma")
	f.Fuzz(func(t *testing.T, stream string) {
		var p Parser
		for token := range p.Tokens([]byte(stream)) {
			if token.Kind == Text && (!utf8.Valid(token.Text) || bytes.ContainsFunc(token.Text, unicode.IsControl)) {
				t.Fatalf("%q is not plain text", token.Text)
			}
			if strings.ContainsFunc(p.Style.Link, func(r rune) bool { return r <= ' ' || r > '~' }) {
				t.Fatalf("the link %q is not safe to send", p.Style.Link)
			}
		}
		if whole, cut := transcript(stream, len(stream)+1), transcript(stream, 1); whole != cut {
			t.Fatalf("whole it gives %q, and a byte at a time %q", whole, cut)
		}
	})
}
