package chart

import (
	"slices"

	"github.com/plcert/plcert/tools/internal/picture"
)

// A grid holds figures in columns whose x is settled last, when all widths are known.
//
// Whatever lies to the right of the branch being drawn ends above its next bar, or is a waiting line.
type grid struct {
	columns []column
	bars    []*bar
}

type column struct {
	// figures are drawn around x = 0.
	figures []picture.Element
	// lines are the stretches between figures, from the top.
	lines []picture.Rect
	// bottom is the first y that is free. While the column is open, a line comes down from tail.
	bottom, tail int
	open         bool
}

// A bar joins the columns first to last.
type bar struct {
	first, last, y int
	double         bool
}

// start opens a column at the top, for a part of the chart to which nothing leads.
func (g *grid) start() int {
	g.columns = append(g.columns, column{open: true})
	return len(g.columns) - 1
}

// lead draws the column's line down to y.
func (g *grid) lead(index, y int) {
	c := &g.columns[index]
	if y > c.tail {
		c.figures = append(c.figures, link(picture.Point{Y: c.tail}, picture.Point{Y: y}))
		c.lines = append(c.lines, picture.Rect{Y: c.tail, H: y - c.tail})
	}
	c.tail, c.bottom = y, y
}

// put adds figures that hang from the origin. The line goes on from the first shape.
func (g *grid) put(index int, figures ...picture.Element) {
	c := &g.columns[index]
	top := c.bottom
	g.lead(index, top)
	for i := range figures {
		figures[i].Move(picture.Point{Y: top})
		c.bottom = max(c.bottom, figures[i].Bounds().Bottom())
	}
	c.figures, c.tail = append(c.figures, figures...), figures[0].Shapes[0].Bounds().Bottom()
}

func (g *grid) drop(index, by int) { g.columns[index].bottom += by }

func (g *grid) close(index int) { g.columns[index].open = false }

// level returns a y at which a bar can go right from a column.
func (g *grid) level(index int) int {
	y := g.columns[index].bottom
	for _, c := range g.columns[index+1:] {
		y = max(y, c.bottom+gap/2)
	}
	return y
}

// span adds to a bar, and keeps the columns that it passes from being used above it.
func (g *grid) span(b *bar, last int) {
	for i := b.last + 1; i <= last; i++ {
		g.columns[i].bottom = max(g.columns[i].bottom, b.y+gap)
	}
	b.last = last
}

// branch calls draw for each of n lines that leave a column. Each lies right of all that is drawn below the bar by then.
func (g *grid) branch(index, n int, double bool, draw func(i, column int)) {
	if n == 1 {
		draw(0, index)
		return
	}
	b := &bar{index, index, g.level(index), double}
	g.bars = append(g.bars, b)
	g.lead(index, b.y)
	// The bar may come to cross the lines that wait.
	for i := index; i < len(g.columns); i++ {
		if g.columns[i].open {
			g.columns[i].bottom = b.y + gap
		}
	}
	draw(0, index)
	for i := 1; i < n; i++ {
		next := len(g.columns)
		for next > b.last+1 && !g.columns[next-1].open && g.columns[next-1].bottom <= b.y {
			next--
		}
		if next == len(g.columns) {
			g.start()
		}
		g.span(b, next)
		g.columns[next].open, g.columns[next].tail = true, b.y
		draw(i, next)
	}
}

// merge joins the lines in some columns, and returns the one in which the line goes on.
func (g *grid) merge(columns []int, double bool) int {
	first := slices.Min(columns)
	if len(columns) == 1 {
		return first
	}
	b := &bar{first, first, g.level(first), double}
	g.bars = append(g.bars, b)
	for _, index := range columns {
		g.lead(index, b.y)
		g.columns[index].open = index == first
	}
	g.span(b, slices.Max(columns))
	g.drop(first, gap)
	return first
}

func (g *grid) freeBetween(left, right int) bool {
	return !slices.ContainsFunc(g.columns[left+1:right], func(c column) bool { return c.open })
}

// double draws a double bar, and breaks the lines that only pass behind it.
func (g *grid) double(b *bar, xs []int) picture.Element {
	const overhang, clearance = 10, 5
	box := picture.Rect{X: xs[b.first] - overhang, Y: b.y - barHeight/2, W: xs[b.last] - xs[b.first] + 2*overhang, H: barHeight}
	e := doubleBar(box)
	for i := b.first + 1; i < b.last; i++ {
		lines := g.columns[i].lines
		if k, found := slices.BinarySearchFunc(lines, b.y, func(l picture.Rect, y int) int { return l.Y - y }); !found && k > 0 && lines[k-1].Bottom() > b.y {
			mask := picture.Rect{X: xs[i] - 2, Y: box.Y - clearance, W: 4, H: box.H + 2*clearance}
			e.Shapes = slices.Insert(e.Shapes, 1, picture.Shape{Box: mask, Stroke: picture.NoStroke})
		}
	}
	return e
}

// elements moves each column as far left as what lies beside its figures allows, and returns all.
func (g *grid) elements() (all []picture.Element) {
	const band = 16
	// reach holds, for each band of the page, the first x that is free.
	var reach []int
	bands := func(box picture.Rect) []int {
		for len(reach) <= box.Bottom()/band {
			reach = append(reach, 0)
		}
		return reach[box.Y/band : box.Bottom()/band+1]
	}
	xs := make([]int, len(g.columns))
	for i, c := range g.columns {
		if i > 0 {
			xs[i] = xs[i-1] + 2*gap
		}
		for _, figure := range c.figures {
			box := figure.Bounds()
			xs[i] = max(xs[i], slices.Max(bands(box))-box.X)
		}
		for _, figure := range c.figures {
			figure.Move(picture.Point{X: xs[i]})
			box := figure.Bounds()
			taken := bands(box)
			for k := range taken {
				taken[k] = max(taken[k], box.Right()+3*gap/2)
			}
			all = append(all, figure)
		}
	}
	for _, b := range g.bars {
		if b.double {
			all = append(all, g.double(b, xs))
		} else {
			all = append(all, link(picture.Point{X: xs[b.first], Y: b.y}, picture.Point{X: xs[b.last], Y: b.y}))
		}
	}
	return all
}
