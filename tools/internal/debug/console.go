package debug

import "bytes"

// A console is the paper of the guest's terminal.
type console struct {
	lines  [][]rune
	column int
}

const linesKept = 500

func (c *console) Write(p []byte) (int, error) {
	if c.lines == nil {
		c.lines = [][]rune{nil}
	}
	for _, r := range string(p) {
		line := &c.lines[len(c.lines)-1]
		switch {
		case r == '\r':
			c.column = 0
		case r == '\n':
			c.lines = append(c.lines[max(len(c.lines)-linesKept, 0):], nil)
		case r == '\b':
			c.column = max(c.column-1, 0)
		case r == '\t':
			c.column += 8 - c.column%8
		case r >= ' ':
			for len(*line) <= c.column {
				*line = append(*line, ' ')
			}
			(*line)[c.column] = r
			c.column++
		}
		if c.column >= longestLine {
			c.lines, c.column = append(c.lines[max(len(c.lines)-linesKept, 0):], nil), 0
		}
	}
	return len(p), nil
}

const longestLine = 4096

// tail returns the last rows, folded to a width, and the cursor's column in the last.
func (c *console) tail(width, height int) (rows []string, column int) {
	for i, line := range c.lines[max(len(c.lines)-height, 0):] {
		last := i == min(len(c.lines), height)-1
		for column = c.column; len(line) > width && (!last || column >= width); line, column = line[width:], column-width {
			rows = append(rows, string(line[:width]))
		}
		rows = append(rows, string(line))
	}
	return rows[max(len(rows)-height, 0):], column
}

// newLines writes the host's text, whose lines end in LF alone.
type newLines struct{ *console }

func (n newLines) Write(p []byte) (int, error) {
	n.console.Write(bytes.ReplaceAll(p, []byte("\n"), []byte("\r\n")))
	return len(p), nil
}
