package kitty

// This file writes PNG. Package image/png would do that too, but importing it registers a decoder, which every
// program that uses windows would then carry.

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"hash/crc32"
	"image"
)

const (
	signature = "\x89PNG\r\n\x1a\n"
	// format is 8 bits for each of red, green, blue and alpha, with the usual compression and filters, not interlaced.
	format = "\x08\x06\x00\x00\x00"
	// filterUp starts a row in which each byte is its difference from the one above.
	filterUp = 2
)

func encodePNG(img *image.RGBA, r image.Rectangle) []byte {
	header := binary.BigEndian.AppendUint32(binary.BigEndian.AppendUint32(nil, uint32(r.Dx())), uint32(r.Dy()))
	file := appendChunk([]byte(signature), "IHDR", append(header, format...))
	return appendChunk(appendChunk(file, "IDAT", compressRows(img, r)), "IEND", nil)
}

func appendChunk(dst []byte, kind string, data []byte) []byte {
	dst = binary.BigEndian.AppendUint32(dst, uint32(len(data)))
	start := len(dst)
	dst = append(append(dst, kind...), data...)
	return binary.BigEndian.AppendUint32(dst, crc32.ChecksumIEEE(dst[start:]))
}

func compressRows(img *image.RGBA, r image.Rectangle) []byte {
	var packed bytes.Buffer
	z, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed) // the level is valid
	row, above, filtered := make([]byte, 4*r.Dx()), make([]byte, 4*r.Dx()), make([]byte, 1+4*r.Dx())
	filtered[0] = filterUp
	inside := r.Intersect(img.Rect)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		if clear(row); y < inside.Max.Y {
			straighten(row, img.Pix[img.PixOffset(r.Min.X, y):][:4*inside.Dx()])
		}
		for i := range row {
			filtered[1+i] = row[i] - above[i]
		}
		_, _ = z.Write(filtered) // a bytes.Buffer never fails
		row, above = above, row
	}
	_ = z.Close()
	return packed.Bytes()
}

// straighten copies premultiplied pixels, and undoes the multiplication.
func straighten(dst, src []byte) {
	for dst = dst[:copy(dst, src)]; len(dst) >= 4; dst = dst[4:] {
		if alpha := int(dst[3]); alpha != 0xff && alpha != 0 {
			for i, v := range dst[:3] {
				dst[i] = uint8(min((int(v)*0xff+alpha/2)/alpha, 0xff))
			}
		}
	}
}
