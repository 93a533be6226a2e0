//go:build !unix

package tcellcore

import "io"

// measure returns zeros, as only Unix keeps a terminal's size in pixels.
func measure(io.Writer) Size { return Size{} }
