package explain

import (
	"fmt"

	"bcd35/internal/host/text"
)

// A RaceTime is how long one ROM took over a key.
type RaceTime struct {
	Name   string
	Cycles int
}

// Winner says which of two ROMs finished first, and by how much.
func Winner(a, b RaceTime) string {
	if b.Cycles < a.Cycles {
		a, b = b, a
	}
	lead, ratio := b.Cycles-a.Cycles, float64(b.Cycles)/float64(max(1, a.Cycles))
	switch {
	case lead == 0:
		return fmt.Sprintf("It is a tie: each takes %s.", text.Counted(a.Cycles, "cycle"))
	case ratio < 1.05: // which would be written as 1.0
		return fmt.Sprintf("%s wins by %s.", a.Name, text.Counted(lead, "cycle"))
	}
	return fmt.Sprintf("%s wins by %s, %.1f times as fast.", a.Name, text.Counted(lead, "cycle"), ratio)
}
