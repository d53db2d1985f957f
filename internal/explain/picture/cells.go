package picture

import (
	"math"
	"slices"
	"strings"

	"github.com/rivo/uniseg"
)

// A Cell is one character of a scene. A label is all in its first cell, and the others that it covers have no text.
type Cell struct {
	Text string
	Role Role
}

// A spot is a character that strokes pass through.
type spot struct {
	dots   rune // the bits of a braille character
	letter byte // stands for the strokes in ASCII
	role   Role
}

// brailleDots gives the bit of each of a braille character's dots.
var brailleDots = [DotsDown][DotsAcross]rune{{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}}

// Cells draws the scene in braille dots, or else in ASCII, by row and column.
func (s Scene) Cells(braille bool) [][]Cell {
	spots := make([]spot, s.Rows*s.Columns)
	for _, stroke := range s.Strokes {
		stroke.trace(func(p Point, letter byte) {
			x, y := int(math.Round(p.X)), int(math.Round(p.Y))
			if x < 0 || y < 0 || x >= DotsAcross*s.Columns || y >= DotsDown*s.Rows {
				return
			}
			at := &spots[y/DotsDown*s.Columns+x/DotsAcross]
			at.dots |= brailleDots[y%DotsDown][x%DotsAcross]
			if stroke.Role >= at.role {
				at.letter, at.role = letter, stroke.Role
			}
		})
	}

	cells := make([]Cell, len(spots))
	for i, at := range spots {
		switch {
		case at.dots == 0:
			cells[i] = Cell{" ", Guide}
		case braille:
			cells[i] = Cell{string('\u2800' + at.dots), at.role}
		default:
			cells[i] = Cell{string(at.letter), at.role}
		}
	}
	for _, l := range s.Labels {
		covered := cells[l.Row*s.Columns+l.Column:][:uniseg.StringWidth(l.Text)]
		for i := range covered {
			covered[i] = Cell{Role: l.Role}
		}
		if len(covered) > 0 {
			covered[0].Text = l.Text
		}
	}
	return slices.Collect(slices.Chunk(cells, s.Columns))
}

// trace visits a point for each dot of the stroke, with the ASCII character that suits it.
func (s Stroke) trace(visit func(p Point, letter byte)) {
	if s.SVGOnly {
		return
	}
	if s.Filled { // with lines from the first corner to the opposite side
		along(s.Points[1], s.Points[2], 0.5, func(end Point) { along(s.Points[0], end, 1, func(p Point) { visit(p, '#') }) })
		return
	}
	for i, to := range s.Points[1:] {
		from := s.Points[i]
		letter := asciiForSlope(from, to)
		if s.Role <= Ahead {
			letter = '.'
		}
		along(from, to, 1, func(p Point) { visit(p, letter) })
	}
}

// asciiForSlope returns the character that is nearest in direction to a line.
func asciiForSlope(from, to Point) byte {
	const byEighthTurn = `-\|/-` // clockwise from level, since y points down
	angle := math.Mod(math.Atan2(to.Y-from.Y, to.X-from.X)+math.Pi, math.Pi)
	return byEighthTurn[int(math.Round(angle/(45*degree)))]
}

// along visits points of a straight line that are at most so many dots apart.
func along(from, to Point, spacing float64, visit func(Point)) {
	steps := math.Ceil(max(1, math.Abs(to.X-from.X), math.Abs(to.Y-from.Y)) / spacing)
	for i := 0.0; i <= steps; i++ {
		visit(from.towards(to, i/steps))
	}
}

// Text returns Cells as lines, without their roles.
func (s Scene) Text(braille bool) (lines []string) {
	for _, row := range s.Cells(braille) {
		var line strings.Builder
		for _, cell := range row {
			line.WriteString(cell.Text)
		}
		lines = append(lines, strings.TrimRight(line.String(), " "))
	}
	return lines
}
