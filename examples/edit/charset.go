package main

import (
	"cmp"
	"os"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A charset is how a file's bytes stand for text. The buffer always holds UTF-8.
type charset int

const (
	inUTF8 charset = iota
	inLatin1
)

var latin1Locale = regexp.MustCompile(`(?i)\.(iso[-_]?8859[-_]?1|latin-?1)(@|$)`)

// charsetOf goes by a file's bytes. Where they leave it open, as ASCII does, the locale decides.
func charsetOf(content string) charset {
	valid, multibyte := utf8.ValidString(content), utf8.RuneCountInString(content) < len(content)
	switch locale := cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_CTYPE"), os.Getenv("LANG")); {
	case valid && multibyte:
		return inUTF8
	case !valid && !multibyte, latin1Locale.MatchString(locale):
		return inLatin1
	}
	return inUTF8
}

func (c charset) decode(content string) string {
	if c == inUTF8 {
		return content
	}
	var text strings.Builder
	for _, b := range []byte(content) {
		text.WriteRune(rune(b))
	}
	return text.String()
}

// encode takes text that has no character which c lacks.
func (c charset) encode(text string) string {
	if c == inUTF8 {
		return text
	}
	var content strings.Builder
	for _, r := range text {
		content.WriteByte(byte(r))
	}
	return content.String()
}

// lacks returns the first character of text that c cannot hold, if there is one.
func (c charset) lacks(text string) (r rune, found bool) {
	for _, r := range text {
		if c == inLatin1 && r > unicode.MaxLatin1 {
			return r, true
		}
	}
	return 0, false
}
