package tests

import (
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"
)

// A generator makes random LISP functions that always end. Each has numbers in
// I, J and the special N, and any objects in X, Y and the special S.
type generator struct {
	*rand.Rand
	defined int // functions that may be called
	tags    int
}

// fill chooses a pattern, and expands #n (a number), #x (any object) and #p (a test) in it.
func (g *generator) fill(depth int, patterns ...string) string {
	parts := strings.Split(patterns[g.IntN(len(patterns))], "#")
	for i, part := range parts[1:] {
		parts[i+1] = map[byte]func(int) string{'n': g.number, 'x': g.object, 'p': g.test, 's': g.statement}[part[0]](depth-1) + part[1:]
	}
	return strings.Join(parts, "")
}

func (g *generator) number(depth int) string {
	if depth <= 0 {
		return g.fill(0, "I", "J", "N", "0", "1", "-3", "7", "65535.", "-65536.", "300000.")
	}
	return g.fill(depth, "(ADD1 #n)", "(SUB1 #n)", "(PLUS #n #n #n)", "(DIFFERENCE #n #n)", "(MINUS #n)", "(LENGTH #x)",
		"(TIMES (REMAINDER #n 1000.) (REMAINDER #n 500.))", "(QUOTIENT #n 3)", "(SETQ I #n)", "(SETQ N #n)", "(COND (#p #n) (T #n))",
		"((LAMBDA (J X) #x #n) #n #x)", "((LAMBDA (N) #n) #n)", "(PROG2 #x #n #x)", "(STORE (CELLS 1) #n)", "(CELLS 1)", "#n")
}

func (g *generator) test(depth int) string {
	return g.fill(depth, "(LESSP #n #n)", "(GREATERP #n #n)", "(ZEROP #n)", "(MINUSP #n)", "(EQUAL #n 7)", "(EQUAL #x #x)", "(EQ #x @A)",
		"(ATOM #x)", "(NULL #x)", "(NUMBERP #x)", "(NOT #p)", "(AND #p #p)", "(OR #p #p)", "#x")
}

func (g *generator) statement(depth int) string {
	return g.fill(depth+1, "#x", "(COND (#p (RETURN #x)))", "(SETQ Y (CONS #x Y))")
}

func (g *generator) object(depth int) string {
	if depth <= 0 {
		return g.fill(0, "X", "Y", "S", "NIL", "T", "@A", "@(B (C) . 2.5)", "I")
	}
	switch g.IntN(10) {
	case 0:
		if g.defined > 0 {
			return g.fill(min(depth, 2), fmt.Sprintf("(G%d #n #n #x #x)", g.IntN(g.defined)))
		}
	case 1:
		g.tags++
		return g.fill(depth, fmt.Sprintf("(PROG (K Y) (SETQ K 0) L%[1]d #s #s (COND ((LESSP (SETQ K (ADD1 K)) 2) (GO L%[1]d))) (RETURN #x))", g.tags))
	}
	return g.fill(depth, "#n", "#p", "(CONS #x #x)", "(LIST #x #n #x)", "(CADR (LIST #x #x))", "(CDAR (NCONS (CONS #x #x)))",
		"(APPEND (LIST #x) (LIST #x))", "(SETQ X #x)", "(SETQ S #x)", "(COND (#p #x #x) (#x) (T #x))", "(OR #x #x)", "(AND #x #x)",
		"((LAMBDA (S Y) #x) #x #x)", "(ERRSET (COND (#p (ERR @OUT)) (T #x)))", "(MAPCAR (FUNCTION (LAMBDA (Y) #x)) (LIST #x #x))",
		"(LAST-OF #x #n #x)", "(QUOTED X #n)", "(TWICE #x)", "(SIX #x #n #x #x #n #x)")
}

const prelude = `(DEFPROP N T SPECIAL) (DEFPROP S T SPECIAL) (SETQ N 5) (SETQ S NIL) (ARRAY CELLS T 2) (STORE (CELLS 1) 2)
(DE LAST-OF COUNT (CONS COUNT (ARG COUNT))) (DF QUOTED (L) (CAR L)) (DM TWICE (L) (LIST @CONS (CADR L) (CADR L)))
(DE SIX (P1 P2 P3 P4 P5 P6) (LIST P6 P1 P5))
`

func randomProgram(seed uint64, stress bool) string {
	g, program := &generator{Rand: rand.New(rand.NewPCG(seed, 3))}, prelude
	const functions = 8
	for ; g.defined < functions; g.defined++ {
		program += fmt.Sprintf("(DE G%d (I J X Y) (LIST %s I X N))\n", g.defined, g.object(4))
	}
	if stress {
		program += "(*GCSTRESS T)\n"
	}
	for i := range functions {
		program += fmt.Sprintf("(SETQ N 3) (SETQ S NIL) (PRINT (ERRSET (G%d 2 -1 @(P Q) NIL) NIL))\n", i)
	}
	return program
}

// Compiled and interpreted code agree, also with a collection at every allocation.
func TestCompilerAgreesWithInterpreter(t *testing.T) {
	for seed := range uint64(60) {
		t.Run(strconv.Itoa(int(seed)), func(t *testing.T) {
			t.Parallel()
			f := newFolder(t)
			want := f.run("", "exec", f.write("plain.lsp", randomProgram(seed, false)))
			tried := f.write("tried.lsp", randomProgram(seed, seed%4 == 0))
			if got := f.run("", "exec", "--compile", tried); got != want || strings.Count(want, "\n((") < 4 {
				t.Errorf("%s\ninterpreted:%s\ncompiled:%s", f.read(tried), want, got)
			}
			if seed%4 == 0 && f.run("", "exec", tried) != want {
				t.Error("collections change what the interpreter does")
			}
		})
	}
}

// The scanner in MACRO-10 and the one in LISP give the same tokens for any text.
func TestScannersAgree(t *testing.T) {
	const lister = `BEGIN NEW ?*EOF; ?*EOF ← '?$EOF?$; ?&MACHINE ← %s; ?*FOLD ← %s; INC(INPUT(DSK:, TEXT), NIL);
		DO PRINT <?&SCAN(), ?&SCANVAL, ?&OPENED> UNTIL ?&SCANVAL EQ ?*EOF END.`
	pieces := strings.Fields(`A b E e Z9 LONGERNAME 0 7 12 99999999999 . . .5 E3 E+ E-2 + - ? ?? % % " " _ : ! ← ≠ ⊗ ( ) ' ; , / @ ~ $ [ { NIL`)
	pieces = append(pieces, " ", " ", "\n", "\t", "\f")
	for seed := range uint64(40) {
		t.Run(strconv.Itoa(int(seed)), func(t *testing.T) {
			t.Parallel()
			f, r, text := newFolder(t), rand.New(rand.NewPCG(seed, 4)), "← "
			for range 1500 {
				text += pieces[r.IntN(len(pieces))]
			}
			f.write("text", text)
			folding := []string{"NIL", "T"}[seed%2]
			fast := strings.Split(f.run("", "exec", f.write("fast.mli", fmt.Sprintf(lister, "T", folding))), "\n")
			slow := strings.Split(f.run("", "exec", f.write("slow.mli", fmt.Sprintf(lister, "NIL", folding))), "\n")
			for i := range max(len(fast), len(slow), 100) {
				if i >= min(len(fast), len(slow)) || fast[i] != slow[i] {
					t.Fatalf("token %d: %q in MACRO-10, %q in LISP", i, fast[i-1:min(i+1, len(fast))], slow[i-1:min(i+1, len(slow))])
				}
			}
		})
	}
}

// MEXPR's output, translated, does what its input did, and converts to the same text again.
func TestMEXPRRoundTrip(t *testing.T) {
	for seed := range uint64(12) {
		f := newFolder(t)
		want := f.run("", "exec", f.write("first.lsp", "(SETQ BASE 10.) (SETQ *NOPOINT T)"+randomProgram(seed, false)))
		f.run("", "translate", "first.lsp", "--to", "mlisp")
		if got := f.run("", "exec", "first.mli"); got != want {
			t.Fatalf("seed %d:\n%s\nprints%s\nand not%s", seed, f.read("first.mli"), got, want)
		}
		f.run("", "translate", "first.mli", "-o", "second.lsp")
		f.run("", "translate", "second.lsp", "--to", "mlisp")
		f.run("", "translate", "second.mli", "-o", "third.lsp")
		if f.read("third.lsp") != f.read("second.lsp") {
			t.Fatalf("seed %d: the translation changes:\n%s\n%s", seed, f.read("second.lsp"), f.read("third.lsp"))
		}
	}
}

// A flonum of seven digits is printed as it was read.
func TestFlonumsReadAndPrint(t *testing.T) {
	f, r := newFolder(t), rand.New(rand.NewPCG(5, 5))
	var numbers []string
	for range 500 {
		numbers = append(numbers, fmt.Sprintf("%.6fE%d", (1+9*r.Float64())*float64(1-2*r.IntN(2)), r.IntN(70)-35))
	}
	printed := strings.Fields(f.run("", "exec", f.write("n.lsp", "(MAPC @PRINT @("+strings.Join(numbers, "\n")+"))")))
	for i, number := range numbers {
		want, _ := strconv.ParseFloat(number, 64)
		if got, err := strconv.ParseFloat(printed[i], 64); err != nil || fmt.Sprintf("%.6e", got) != fmt.Sprintf("%.6e", want) {
			t.Errorf("%s is printed as %s", number, printed[i])
		}
	}
}

// The 48-bit integers that LISP 2 and LISP 3600 share agree with Go's.
func TestWideIntegers(t *testing.T) {
	f, r := newFolder(t), rand.New(rand.NewPCG(6, 6))
	var program, want strings.Builder
	for range 200 {
		draw := func(bits int) int64 { return (1 + r.Int64N(1<<bits)) * int64(1-2*r.IntN(2)) }
		bits := 1 + r.IntN(44)
		x, y, z := draw(bits), draw(45-bits), draw(45)
		fmt.Fprintf(&program, "(%d) * (%d) + (%d); (%[3]d) -: (%[1]d); (%[3]d) \\ (%[1]d);\n", x, y, z)
		fmt.Fprintf(&want, "%d\n%d\n%d\n", x*y+z, z/x, z%x)
	}
	if got := f.run("", "exec", f.write("n.l2", program.String())); got != want.String() {
		t.Errorf("got\n%s\nwant\n%s", got, &want)
	}
}

// Whatever is wrong with a program, its translator ends, and a failure has a message.
func TestDamagedPrograms(t *testing.T) {
	for _, name := range []string{"deriv.mli", "anagram.m69", "repeat.m2", "pretty.l36", "primer.l2"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f, r, text := newFolder(t), rand.New(rand.NewPCG(7, 7)), []rune(readFile(t, example(name)))
			for range 25 {
				cut, damaged := r.IntN(len(text)), ""
				if damaged = string(text[:cut]); r.IntN(2) == 0 {
					damaged += string(text[r.IntN(len(text))]) + string(text[min(cut+r.IntN(9), len(text)):])
				}
				got := f.try("", "exec", f.write(name, damaged), "--limit", "2e8")
				if got.status > 1 || got.status == 1 && strings.Count(got.err, "\n") < 2 && !strings.Contains(got.err, "limit") {
					t.Errorf("%s\ngives %v", damaged, got)
				} else if strings.Contains(got.err, "limit") && got.out == "" && f.try("", "translate", name, "--limit", "2e8").status == 1 {
					t.Errorf("%s\nis never translated", damaged)
				}
			}
		})
	}
}
