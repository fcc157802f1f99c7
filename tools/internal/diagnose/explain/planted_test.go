package explain_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pdp10/monitor/volume"
)

// A notation has the pieces of a random program in one language. In a template, # stands for a hole.
type notation struct {
	file, start, end string
	// A function has statements, each on its own lines. Its result is the last one.
	heading, ending, statement, result, topLevel string
	call                                         string
	fillers                                      []string
	// A context surrounds an expression, which is on a line of its own.
	contexts []string
	faults   []plantedFault
}

type plantedFault struct{ expression, message string }

var messages = []string{
	"NON-NUMERIC ARGUMENT: %[2]s, given to PLUS", "ILL MEM REF: %[1]d, given to CAR", "ILL MEM REF: %[1]d, given to CDR",
	"ZERO DIVISOR: %[1]d and 0, given to QUOTIENT", "NON-NUMERIC ARGUMENT: %[2]s, given to TIMES",
	"NON-NUMERIC ARGUMENT: %[2]s, given to LESSP", "UNDEFINED FUNCTION: NOSUCH", "%[2]s WAS GIVEN TO ERR OUTSIDE ANY ERRSET",
}

func faults(expressions ...string) (list []plantedFault) {
	for i, expression := range expressions {
		list = append(list, plantedFault{expression, messages[i]})
	}
	return list
}

var inLISP = notation{
	file: "p.lsp", start: "(SETQ BASE (SETQ IBASE 10.))\n",
	heading: "(DE # (N A) (PROG (V)\n", ending: "))\n", statement: "#\n", result: "(RETURN #)\n", topLevel: "#\n",
	call:     "(%s %d @%s)",
	fillers:  []string{"(SETQ V (PLUS N 1))", "(SETQ V (CAR (LIST A N)))", "(COND ((EQ A N) (CAR N)))", "(ERRSET (CAR N) NIL)", "(GC)"},
	contexts: []string{"(PROGN\n#)", "(LIST (ADD1 N)\n#\nN)", "(COND ((NULL A) 0) (T\n#))", "(CONS\n#\n(CDR @(1)))", "(AND A\n#)", "(SETQ V\n#)"},
	faults:   faults("(PLUS N A)", "(CAR N)", "(CDR N)", "(QUOTIENT N 0)", "(TIMES A N)", "(LESSP A N)", "(NOSUCH N)", "(ERR A)"),
}

var inMLISP = notation{
	file: "p.mli", start: "BEGIN\n", end: "END.\n",
	heading: "EXPR # (N, A); BEGIN NEW V;\n", ending: "END;\n", statement: "#;\n", result: "RETURN(#)\n", topLevel: "#;\n",
	call:    "%s(%d, '%s)",
	fillers: []string{"V ← N + 1", "V ← CAR <A, N>", "IF A EQ N THEN CAR N", "ERRSET(CAR N, NIL)", "FOR NEW I ← 1 TO 3 DO V ← I", "GC()"},
	contexts: []string{"<N + 1,\n#,\nN>", "IF NULL A THEN 0 ELSE\n#", "CONS(\n#,\nCDR '(1))", "V ←\n#",
		"FOR NEW I IN '(1 2) DO\n#", "WHILE A DO\n#", "BEGIN NEW W; W ← 1;\n#\nEND"},
	faults: faults("N + A", "CAR N", "CDR N", "N / 0", "A * N", "LESSP(A, N)", "NOSUCH(N)", "ERR(A)"),
}

func inMLISP2() notation {
	n := inMLISP
	n.file, n.start, n.end = "p.m2", "", "_EOF_\n"
	return n
}

// program returns a text with one fault at the end of a chain of calls, and the lines that its report must have.
func (n notation) program(random *rand.Rand) (text, first string, callers []string) {
	pick := func(from []string) string { return from[random.IntN(len(from))] }
	fill := func(template, with string) string { return strings.Replace(template, "#", with, 1) }
	depth, fault := 1+random.IntN(5), n.faults[random.IntN(len(n.faults))]
	numbers, atoms, lines := make([]int, depth), make([]string, depth), make([]int, depth+1)
	calls := make([]string, depth+1)
	for i := range depth {
		numbers[i], atoms[i] = 1+random.IntN(999), pick([]string{"RED", "GREEN", "BLUE"})
		calls[i] = fmt.Sprintf(n.call, fmt.Sprint("F", i), numbers[i], atoms[i])
	}
	calls[depth], text = fault.expression, n.start
	for _, i := range random.Perm(depth) {
		text += fill(n.heading, fmt.Sprint("F", i))
		for range random.IntN(4) {
			text += fill(n.statement, pick(n.fillers))
		}
		statement := fill(pick([]string{n.statement, n.result}), pick(n.contexts))
		if random.IntN(2) == 0 {
			statement = fill(statement, pick(n.contexts))
		}
		before, _, _ := strings.Cut(statement, "#")
		lines[i+1] = strings.Count(text+before, "\n") + 1
		text += fill(statement, calls[i+1]) + n.ending
	}
	lines[0] = strings.Count(text, "\n") + 1
	text += fill(n.topLevel, calls[0]) + n.end

	message := strings.NewReplacer("%[1]d", fmt.Sprint(numbers[depth-1]), "%[2]s", atoms[depth-1]).Replace(fault.message)
	for i := depth - 1; i >= 0; i-- {
		callers = append(callers, fmt.Sprintf("in F%d (N = %d, A = %s), called at %s:%d", i, numbers[i], atoms[i], n.file, lines[i]))
	}
	return text, fmt.Sprintf("%s:%d: %s", n.file, lines[depth], message), callers
}

// A long call may come between the start of a form and its error.
func TestErrorAfterLongCall(t *testing.T) {
	const text = `BEGIN EXPR COUNT (N); FOR NEW I ← 1 TO N DO LENGTH <I, I>;
		EXPR G (N, K); BEGIN N ← N + 1;
			PRINT (K +
				COUNT(N)) END;
		EXPR H (N); IF N = 1 THEN <G(2, 3)>
			ELSE <G(N, 'A)>;
		H(1);
		H(60000) END.`
	for way, task := range bothWays {
		log, _ := perform(task, "p.mli", text, volume.Memory{})
		if !strings.HasPrefix(log, "p.mli:3: NON-NUMERIC") || !strings.Contains(log, "in G (N = 60000, K = A), called at p.mli:6") {
			t.Errorf("%s: %s", way, log)
		}
	}
}

func TestPlantedErrors(t *testing.T) {
	const programs = 40
	for _, n := range []notation{inLISP, inMLISP, inMLISP2()} {
		for way, task := range bothWays {
			t.Run(n.file+"/"+way, func(t *testing.T) {
				t.Parallel()
				for seed := range uint64(programs) {
					text, first, callers := n.program(rand.New(rand.NewPCG(seed, 22)))
					log, _ := perform(task, n.file, text, volume.Memory{})
					lines := strings.Split(log, "\n")
					found := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return !strings.HasPrefix(line, "in ") })
					if !slices.Contains(lines, first) || !slices.Equal(found, callers) {
						t.Fatalf("seed %d:\n%s\nwant\n%s\n%s\ngot\n%s", seed, text, first, strings.Join(callers, "\n"), log)
					}
				}
			})
		}
	}
}
