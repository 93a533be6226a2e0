package color_test

import (
	"fmt"

	"github.com/curses/curses/color"
)

func ExampleNewPair() {
	fmt.Println(color.NewPair(color.Yellow, color.Blue))
	fmt.Println(color.NewPair(color.RGB(255, 135, 0), color.Default))
	// Output:
	// Yellow on Blue
	// #ff8700 on Default
}

func ExampleColor_Nearest() {
	orange := color.RGB(255, 140, 0)
	fmt.Println(orange.Nearest(1<<24), orange.Nearest(256), orange.Nearest(8))
	// Output: #ff8c00 Index(208) Yellow
}
