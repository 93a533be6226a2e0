package main

import (
	"image"
	"image/color"
	"math"
)

// fractal returns a picture of a Julia set. Far from the set it fades, and so shows the window's background.
func fractal() image.Image {
	const (
		width, height = 360, 240
		steps         = 96
		constant      = -0.8 + 0.156i
	)
	img := image.NewNRGBA(image.Rect(0, 0, width, height))
	for y := range height {
		for x := range width {
			z, n := complex(float64(x-width/2), float64(y-height/2))/(width/3.2), 0
			for ; n < steps && real(z)*real(z)+imag(z)*imag(z) < 4; n++ {
				z = z*z + constant
			}
			r, g, b, _ := rainbow(0.55 + math.Sqrt(float64(n)/steps)*0.6).RGB()
			img.SetNRGBA(x, y, color.NRGBA{r, g, b, uint8(min(n*n*2, 0xff))})
		}
	}
	return img
}
