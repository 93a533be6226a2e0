package device

import "github.com/curses/curses/optimize/internal/motion"

// SetInline makes the Device serve a band of rows at an unknown height on the terminal, or the whole screen
// again. Resize must follow, with the size of the band. The cursor is Nowhere until the caller says in
// which of the band's rows it is, and from then on its row is never lost.
//
// The band is reached by relative motions alone. The rows below it must be blank, and stay so.
func (d *Device) SetInline(on bool) {
	c := d.catalog
	if on {
		c = c.Without("cup", "home", "ll", "vpa", "clear", "csr", "ind", "indn", "ri", "rin")
	}
	d.inline = on
	d.Cursor, d.erasing, d.scrolling = motion.New(c, d.hardTabs), newErasing(c), newScrolling(c)
}

// Inline reports what SetInline was last told.
func (d *Device) Inline() bool { return d.inline }
