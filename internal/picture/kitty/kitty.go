// Package kitty encodes images for kitty's graphics protocol.
//
// An image is stored in the terminal under a number, and is not put anywhere. It shows in the cells that hold a
// placeholder character in the colour that has this number.
package kitty

import (
	"encoding/base64"
	"fmt"
	"image"
)

// chunkSize is the most bytes of a file in one command, which may hold 4,096 characters of base64.
const chunkSize = 4096 / 4 * 3

// Append appends the commands that store a rectangle of an image, for so many lines and columns of placeholders.
// What the rectangle has outside the image is transparent. The terminal does not answer them.
func Append(dst []byte, img *image.RGBA, r image.Rectangle, id, lines, cols int) []byte {
	file := encodePNG(img, r)
	keys := fmt.Sprintf("a=T,U=1,f=100,i=%d,r=%d,c=%d,", id, lines, cols)
	for len(file) > 0 {
		n := min(len(file), chunkSize)
		dst = fmt.Appendf(dst, "\x1b_G%sq=2,m=%d;", keys, min(len(file)-n, 1))
		dst = append(base64.StdEncoding.AppendEncode(dst, file[:n]), "\x1b\\"...)
		file, keys = file[n:], ""
	}
	return dst
}
