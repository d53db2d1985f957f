package ui

import (
	"fmt"
	"strings"

	"bcd35/internal/explain"
	"bcd35/internal/host/text"
)

// roomForNames is the width from which each phase has its name and its cycles, and not just its share of them.
const roomForNames = 60

// A block is one sentence or equation of a story, set in lines.
type block struct {
	lines      []line
	phase      int
	isDetail   bool // it stands under its phase's sentence
	isEquation bool
	toCome     bool // it takes no lines yet, but counts, so that the layout holds still
}

func heightOf(blocks []block) (height int) {
	for _, b := range blocks {
		height += len(b.lines)
	}
	return height
}

func linesOf(blocks []block) (lines []line) {
	for _, b := range blocks {
		if !b.toCome {
			lines = append(lines, b.lines...)
		}
	}
	return lines
}

func (w *window) storyBlocks(c canvas, digits int) (blocks []block) {
	told, now := w.debugger.Story(), w.now
	if now.Altered {
		blocks = append(blocks, block{lines: c.paragraph("set changed the machine here, so these lines may not add up.", c.alert, 2)})
	}
	margins, indent := phaseMargins(told, c.width)
	if c.width >= roomForNames {
		blocks = append(blocks, block{lines: styled(c.dim, fmt.Sprintf("%*s", len(margins[0])-2, "cycles"))})
	}
	for i, phase := range told.Phases {
		marginStyle, style := c.phaseStyle(i), c.heading
		switch {
		case !now.AtRest && i == told.PhaseAt(now.Cycles):
			marginStyle, style = c.current, c.current
		case phase.From > now.Cycles:
			marginStyle, style = c.dim, c.dim
		}
		sentence, margin := block{phase: i}, margins[i]
		for _, says := range text.Wrap(c.showable(phase.Says), c.width-len(margin)) {
			sentence.lines = append(sentence.lines, line{{margin, marginStyle}, {says, style}})
			margin, marginStyle = strings.Repeat(" ", len(margin)), c.plain
		}
		blocks = append(blocks, sentence)
		for _, l := range phase.Lines {
			detail, style := block{phase: i, isDetail: true, isEquation: l.IsEquation, toCome: l.Cycle > now.Cycles}, c.comment
			if l.IsEquation {
				style = c.plain
			}
			for _, row := range wrappedLine(l.Shortened(digits), c.width-indent) {
				detail.lines = append(detail.lines, line{{strings.Repeat(" ", indent) + row, style}})
			}
			blocks = append(blocks, detail)
		}
	}
	if told.Limit != "" {
		blocks = append(blocks, block{phase: len(told.Phases), lines: c.paragraph(told.Limit, c.dim, 4)})
	}
	return blocks
}

// wrappedLine indents a remark as far as an equation.
func wrappedLine(l explain.Line, width int) []string {
	if !l.IsEquation {
		l.Text = "  " + l.Text
	}
	return l.Wrapped(width)
}

// phaseMargins returns what stands before each phase's sentence, and how far the lines under it are set in.
func phaseMargins(told *explain.Story, width int) (margins []string, indent int) {
	const longestName = 12
	nameWidth := 0
	for _, phase := range told.Phases {
		nameWidth = max(nameWidth, min(longestName, len(phase.Name)))
	}
	for _, phase := range told.Phases {
		cycles := phase.To - phase.From
		margin := fmt.Sprintf("%2.0f%% ", 100*float64(cycles)/float64(max(1, told.Cycles)))
		if width >= roomForNames {
			margin = fmt.Sprintf("%-*s %*d  ", nameWidth, text.Shorten(phase.Name, longestName), len(fmt.Sprint(told.Cycles)), cycles)
		}
		margins = append(margins, margin)
	}
	if margins == nil { // the ROM stopped before its first instruction
		return []string{"  "}, 0
	}
	if width >= 80 {
		return margins, len(margins[0])
	}
	return margins, 2
}
