package pen

// This file sends the rare parts of a pen: links and underline colours.

import (
	"strconv"

	"github.com/curses/curses/color"
	"github.com/curses/curses/internal/cell"
	"github.com/curses/curses/internal/dialect"
)

// VisibleExtra returns what the terminal shows of an Extra on text that has the given look.
func (h *Holder) VisibleExtra(id cell.ExtraID, l cell.Look) (visible cell.Extra) {
	if id == 0 {
		return visible
	}
	x := h.table.Extra(id)
	if len(x.Link) <= h.styles.maxLink {
		visible.Link = x.Link
	}
	if h.styles.underlineColors && l.Attr()&underlines != 0 {
		visible.Underline = h.colors.fit(x.Underline)
	}
	return visible
}

func (h *Holder) sendUnderlineColor(c color.Color) {
	dst := append(h.out.Bytes, dialect.CSI...)
	if n, indexed := c.Index(); indexed {
		dst = strconv.AppendInt(append(dst, dialect.UnderlineIndex...), int64(n), 10)
	} else if c == color.Default {
		dst = append(dst, dialect.DefaultUnderline...)
	} else {
		dst = appendRGB(append(dst, dialect.UnderlineRGB...), c, ':')
	}
	h.out.Bytes = append(dst, 'm')
}

func (h *Holder) sendLink(url string) {
	h.out.Bytes = append(append(append(h.out.Bytes, dialect.OpenLink...), url...), dialect.EndString...)
	h.linked = true
}

// DropExtra ends what must not outlast a frame. The index of a link or an underline colour may stand for
// another by the next frame. An attribute that one string turns both on and off could not be put right if the next
// frame were cut short.
func (h *Holder) DropExtra() {
	if p := h.current; h.styles.toggles(p.Look.Attr()) {
		h.Set(Pen{})
	} else if p.Extra != 0 {
		h.Set(Pen{Look: p.Look, Alternate: p.Alternate})
	}
}
