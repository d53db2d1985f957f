package plot

import (
	"fmt"
	"html"
	"image/color"
	"io"
	"math"
	"strings"

	"git.sr.ht/~sbinet/gg"
	"golang.org/x/image/font/gofont/goregular"

	"bcd35/internal/host/text"
)

// A surface is a picture being drawn. Lengths are in points, from the top left.
// A charting library would do all this, but would add several milliseconds to every start of the program.
type surface interface {
	line(p pen, points ...Point)
	circle(p pen, centre Point, radius float64, filled bool)
	write(l lettering, at Point, words string)
	writeTo(io.Writer) error
}

// A pen has a colour, as 0xRRGGBB, and a width.
type pen struct {
	rgb   uint32
	width float64
}

// A lettering says how a text is set. It is centred on its point in height.
type lettering struct {
	size    float64
	align   float64 // 0 for a text that starts at the point, 0.5 for one centred on it, 1 for one that ends there
	upright bool    // it reads upwards
}

// baseline is how far below the middle of a text its letters stand, as a share of its size.
const baseline = 0.35

type svg struct{ strings.Builder }

func newSVG(width, height float64) *svg {
	s := &svg{}
	fmt.Fprintf(s, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]gpt" height="%[2]gpt" viewBox="0 0 %[1]g %[2]g">`+"\n",
		width, height)
	s.WriteString(`<rect width="100%" height="100%" fill="white"/>` + "\n" + `<g font-family="sans-serif" stroke-linejoin="round">` + "\n")
	return s
}

func (s *svg) line(p pen, points ...Point) {
	steps := make([]string, len(points))
	for i, point := range points {
		steps[i] = fmt.Sprintf("%.2f,%.2f", point.X, point.Y)
	}
	fmt.Fprintf(s, `<path d="M%s" style="fill:none;stroke:#%06X;stroke-width:%g"/>`+"\n", strings.Join(steps, "L"), p.rgb, p.width)
}

func (s *svg) circle(p pen, centre Point, radius float64, filled bool) {
	style := fmt.Sprintf("fill:none;stroke:#%06X;stroke-width:%g", p.rgb, p.width)
	if filled {
		style = fmt.Sprintf("fill:#%06X", p.rgb)
	}
	fmt.Fprintf(s, `<circle cx="%.2f" cy="%.2f" r="%g" style="%s"/>`+"\n", centre.X, centre.Y, radius, style)
}

func (s *svg) write(l lettering, at Point, words string) {
	anchor, turn := []string{"start", "middle", "end"}[int(2*l.align)], ""
	if l.upright {
		turn = fmt.Sprintf(` transform="rotate(-90 %.2f %.2f)"`, at.X, at.Y)
	}
	fmt.Fprintf(s, `<text x="%.2f" y="%.2f" font-size="%g" text-anchor="%s"%s>%s</text>`+"\n",
		at.X, at.Y+baseline*l.size, l.size, anchor, turn, html.EscapeString(text.Printable(words)))
}

func (s *svg) writeTo(w io.Writer) error {
	_, err := io.WriteString(w, s.String()+"</g>\n</svg>\n")
	return err
}

const pixelsPerPoint = 110.0 / 72

type raster struct{ *gg.Context }

func newRaster(width, height float64) *raster {
	r := &raster{gg.NewContext(int(math.Round(width*pixelsPerPoint)), int(math.Round(height*pixelsPerPoint)))}
	r.SetColor(color.White)
	r.Clear()
	return r
}

func (r *raster) usePen(p pen) {
	r.SetRGB255(int(p.rgb>>16), int(p.rgb>>8&0xff), int(p.rgb&0xff))
	r.SetLineWidth(p.width * pixelsPerPoint)
}

func (r *raster) line(p pen, points ...Point) {
	r.usePen(p)
	for _, point := range points {
		r.LineTo(point.X*pixelsPerPoint, point.Y*pixelsPerPoint)
	}
	r.Stroke()
}

func (r *raster) circle(p pen, centre Point, radius float64, filled bool) {
	r.usePen(p)
	r.DrawCircle(centre.X*pixelsPerPoint, centre.Y*pixelsPerPoint, radius*pixelsPerPoint)
	if filled {
		r.Fill()
	} else {
		r.Stroke()
	}
}

func (r *raster) write(l lettering, at Point, words string) {
	_ = r.LoadFontFaceFromBytes(goregular.TTF, l.size*pixelsPerPoint) // a built-in font cannot fail
	x, y := math.Round(at.X*pixelsPerPoint), math.Round(at.Y*pixelsPerPoint)
	r.Push()
	defer r.Pop()
	if l.upright {
		r.RotateAbout(-math.Pi/2, x, y)
	}
	r.SetColor(color.Black)
	r.DrawStringAnchored(text.Printable(words), x, y+math.Round(baseline*l.size*pixelsPerPoint), l.align, 0)
}

func (r *raster) writeTo(w io.Writer) error { return r.EncodePNG(w) }
