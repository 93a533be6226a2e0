// Package graphics reads the images in a terminal's input, by the protocols' manuals and with none of the code that
// writes them. It refuses what those manuals do not allow.
package graphics

import (
	"bytes"
	"encoding/base64"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"regexp"
	"strconv"
	"strings"
)

// Strings finds the control strings of sixel and of kitty's graphics.
var Strings = regexp.MustCompile("\x1bP[0-9;]*q[^\x1b]*\x1b\\\\|\x1b_G[^\x1b]*\x1b\\\\")

var (
	sixelStart   = regexp.MustCompile(`^\x1bP\d*;1q"1;1;(\d+);(\d+)`)
	sixelCommand = regexp.MustCompile(`^(?:#(\d+);2;(\d+);(\d+);(\d+)|#(\d+)|(?:!(\d+))?([?-~])|[$-])`)
)

func number(s string) int {
	n, _ := strconv.Atoi(s) // 0 if it is left out
	return n
}

// DecodeSixel decodes one control string, whose colours must all be below so many registers.
func DecodeSixel(s string, registers int) (*image.RGBA, error) {
	m := sixelStart.FindStringSubmatch(s)
	if m == nil {
		return nil, fmt.Errorf("%.30q does not start a transparent image of square pixels", s)
	}
	img, palette := image.NewRGBA(image.Rect(0, 0, number(m[1]), number(m[2]))), map[int]color.RGBA{}
	var at image.Point
	var ink color.RGBA
	for s = strings.TrimSuffix(s[len(m[0]):], "\x1b\\"); s != ""; s = s[len(m[0]):] {
		switch m = sixelCommand.FindStringSubmatch(s[:min(len(s), 32)]); {
		case m == nil:
			return nil, fmt.Errorf("%.30q is no command of sixel", s)
		case m[0] == "$":
			at.X = 0
		case m[0] == "-":
			at = image.Pt(0, at.Y+6)
		case m[1] != "" && number(m[1]) >= registers:
			return nil, fmt.Errorf("register %s is past the %d that there are", m[1], registers)
		case m[1] != "":
			level := func(percent string) uint8 { return uint8((number(percent)*255 + 50) / 100) }
			palette[number(m[1])] = color.RGBA{level(m[2]), level(m[3]), level(m[4]), 0xff}
		case m[5] != "":
			ink = palette[number(m[5])]
		default:
			for range max(number(m[6]), 1) {
				if err := paintColumn(img, at, m[7][0]-'?', ink); err != nil {
					return nil, err
				}
				at.X++
			}
		}
	}
	return img, nil
}

func paintColumn(img *image.RGBA, at image.Point, bits byte, ink color.RGBA) error {
	for ; bits != 0; bits, at.Y = bits>>1, at.Y+1 {
		if bits&1 == 0 {
			continue
		}
		if !at.In(img.Rect) || ink.A == 0 {
			return fmt.Errorf("the pixel at %v is outside %v, or has no defined colour", at, img.Rect)
		}
		img.SetRGBA(at.X, at.Y, ink)
	}
	return nil
}

// A Stored is an image that kitty keeps for so many lines and columns of placeholders.
type Stored struct {
	image.Image
	Lines, Cols int
}

// A Kitty is the images of one terminal.
type Kitty struct {
	Images  map[int]Stored    // by number
	loading map[string]string // the keys of a transmission that is under way
	file    []byte
}

// Obey acts on one control string.
func (k *Kitty) Obey(s string) error {
	control, payload, _ := strings.Cut(strings.TrimSuffix(strings.TrimPrefix(s, "\x1b_G"), "\x1b\\"), ";")
	keys := map[string]string{}
	for pair := range strings.SplitSeq(control, ",") {
		name, value, _ := strings.Cut(pair, "=")
		keys[name] = value
	}
	switch {
	case keys["q"] != "2" || len(payload) > 4096:
		return fmt.Errorf("%q would be answered, or has too much data", control)
	case keys["a"] == "d" && keys["d"] == "I":
		delete(k.Images, number(keys["i"]))
		k.loading = nil
		return nil
	case k.loading == nil && keys["a"] == "T" && keys["U"] == "1" && keys["f"] == "100":
		k.loading, k.file = keys, nil
	case k.loading == nil || keys["a"] != "":
		return fmt.Errorf("%q is unknown or out of place", control)
	}
	data, err := base64.StdEncoding.DecodeString(payload)
	if k.file = append(k.file, data...); err != nil || keys["m"] == "1" {
		return err
	}
	return k.finish()
}

func (k *Kitty) finish() error {
	keys := k.loading
	img, err := png.Decode(bytes.NewReader(k.file))
	if k.Images == nil {
		k.Images = map[int]Stored{}
	}
	if _, inUse := k.Images[number(keys["i"])]; inUse {
		err = errors.Join(err, errors.New("the number is in use"))
	}
	k.Images[number(keys["i"])], k.loading = Stored{img, number(keys["r"]), number(keys["c"])}, nil
	return err
}
