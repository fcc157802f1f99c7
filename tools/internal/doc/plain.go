package doc

import (
	"regexp"
	"strings"
)

const width = 78

var (
	link     = regexp.MustCompile(`\[([^\]\n]+)\]\([^)\s]*(?:\.md|#)[^)\s]*\)`)
	emphasis = strings.NewReplacer("`", "", `\|`, "|")
)

// Plain returns the entry as text for a terminal.
func (e Entry) Plain() string {
	var s strings.Builder
	s.WriteString(strings.TrimLeft(Wrap(strings.Join(e.Names, ", ")+"  ("+e.Title+")", 0), " "))
	for i, part := range strings.Split(e.Markdown, "```") {
		if isCode := i%2 == 1; isCode {
			_, code, _ := strings.Cut(part, "\n")
			s.WriteString("\n")
			for line := range strings.Lines(code) {
				s.WriteString("      " + line)
			}
			continue
		}
		for paragraph := range strings.SplitSeq(strings.ReplaceAll(part, "\n- ", "\n\n- "), "\n\n") {
			if strings.TrimSpace(paragraph) != "" {
				s.WriteString("\n" + Wrap(emphasis.Replace(link.ReplaceAllString(paragraph, "$1")), 2))
			}
		}
	}
	return s.String()
}

// Wrap returns words in indented lines that fit a terminal.
func Wrap(words string, indent int) (lines string) {
	line := ""
	for _, word := range strings.Fields(words) {
		if line != "" && indent+len([]rune(line+word)) > width {
			lines, line = lines+strings.Repeat(" ", indent)+strings.TrimSpace(line)+"\n", ""
		}
		line += word + " "
	}
	return lines + strings.Repeat(" ", indent) + strings.TrimSpace(line) + "\n"
}
