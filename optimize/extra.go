package optimize

// This file sends the rare parts of a pen: links and underline colours.

import (
	"strconv"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
)

// visibleExtra returns what the terminal shows of an Extra on text that has the given look.
func (d *device) visibleExtra(id cell.ExtraID, l cell.Look) (visible cell.Extra) {
	if id == 0 {
		return visible
	}
	x := d.frame.Table.Extra(id)
	if len(x.Link) <= d.styles.maxLink {
		visible.Link = x.Link
	}
	if d.styles.underlineColors && l.Attr()&underlines != 0 {
		visible.Underline = d.inks.fit(x.Underline)
	}
	return visible
}

func (d *device) sendUnderlineColor(c color.Color) {
	dst := append(d.out.Bytes, dialect.CSI...)
	if n, indexed := c.Index(); indexed {
		dst = strconv.AppendInt(append(dst, dialect.UnderlineIndex...), int64(n), 10)
	} else if c == color.Default {
		dst = append(dst, dialect.DefaultUnderline...)
	} else {
		dst = appendRGB(append(dst, dialect.UnderlineRGB...), c, ':')
	}
	d.out.Bytes = append(dst, 'm')
}

func (d *device) sendLink(url string) {
	d.out.Bytes = append(append(append(d.out.Bytes, dialect.OpenLink...), url...), dialect.EndString...)
	d.linked = true
}

// dropExtra ends a frame's last link, whose index may mean another by the next frame.
func (d *device) dropExtra() {
	if d.pen.extra != 0 {
		d.setPen(pen{look: d.pen.look, alternate: d.pen.alternate})
	}
}
