package method

import "bcd35/internal/cordic2"

// series is the one phase of taylor. A Step has the power in I, the term in Entry and the sum in Y.
const series cordic2.Phase = "Maclaurin series"

// taylor is the baseline that needs a multiplier.
type taylor struct{}

// sum adds terms until they are as small, beside the first, as binary CORDIC's last turn.
func (taylor) sum(m *cordic2.Meter, angle float64, wantCos bool) (sum float64) {
	power, term := 1, angle
	if wantCos {
		power, term = 0, 1
	}
	m.Count(0, 0, 1)
	square, negligible := angle*angle, term/(1<<cordic2.DefaultIterations)
	for direction := 1; term > negligible; direction, power = -direction, power+2 {
		sum += signed(term, direction < 0)
		m.Step(1, 0, 2)
		if m.Watch != nil && !m.Watch(cordic2.Step{Phase: series, I: power, Direction: direction, Entry: term, Y: sum}) {
			break
		}
		term = term * square / float64((power+1)*(power+2))
	}
	return sum
}
