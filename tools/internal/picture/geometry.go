package picture

import "math"

// A Point is a position.
type Point struct{ X, Y int }

// Plus returns the point moved right and down.
func (p Point) Plus(x, y int) Point { return Point{p.X + x, p.Y + y} }

// A Rect is a top left corner and a size.
type Rect struct{ X, Y, W, H int }

// Right returns the x of the right edge.
func (r Rect) Right() int { return r.X + r.W }

// Bottom returns the y of the lower edge.
func (r Rect) Bottom() int { return r.Y + r.H }

// Centre returns the middle.
func (r Rect) Centre() Point { return Point{r.X + r.W/2, r.Y + r.H/2} }

// Moved returns the rectangle shifted.
func (r Rect) Moved(by Point) Rect { return Rect{r.X + by.X, r.Y + by.Y, r.W, r.H} }

// Grown returns the rectangle with a margin on each side, which may be negative.
func (r Rect) Grown(by int) Rect { return Rect{r.X - by, r.Y - by, r.W + 2*by, r.H + 2*by} }

// Union returns the least rectangle around both. The zero Rect counts as nothing.
func (r Rect) Union(s Rect) Rect {
	switch {
	case r == Rect{}:
		return s
	case s == Rect{}:
		return r
	}
	return Around(Point{r.X, r.Y}, Point{s.X, s.Y}, Point{r.Right(), r.Bottom()}, Point{s.Right(), s.Bottom()})
}

// Overlaps reports whether the two share more than an edge.
func (r Rect) Overlaps(s Rect) bool {
	return r.X < s.Right() && s.X < r.Right() && r.Y < s.Bottom() && s.Y < r.Bottom()
}

// Holds reports whether s lies within r.
func (r Rect) Holds(s Rect) bool {
	return r.X <= s.X && r.Y <= s.Y && s.Right() <= r.Right() && s.Bottom() <= r.Bottom()
}

// Around returns the least rectangle around the points.
func Around(points ...Point) Rect {
	if len(points) == 0 {
		return Rect{}
	}
	low, high := points[0], points[0]
	for _, p := range points {
		low, high = Point{min(low.X, p.X), min(low.Y, p.Y)}, Point{max(high.X, p.X), max(high.Y, p.Y)}
	}
	return Rect{low.X, low.Y, high.X - low.X, high.Y - low.Y}
}

// course returns straight pieces that follow the wire closely.
func (w Wire) course() []Point {
	if !w.Curved || len(w.Points) < 4 {
		return w.Points
	}
	const n = 16
	course := []Point{w.Points[0]}
	for p := w.Points; len(p) >= 4; p = p[3:] {
		for t := 1; t <= n; t++ {
			u := n - t
			mix := func(a, b, c, d int) int { return (u*u*u*a + 3*u*u*t*b + 3*u*t*t*c + t*t*t*d) / (n * n * n) }
			course = append(course, Point{mix(p[0].X, p[1].X, p[2].X, p[3].X), mix(p[0].Y, p[1].Y, p[2].Y, p[3].Y)})
		}
	}
	return course
}

// ArrowHead returns a head at tip, for a line that comes from the other point.
func ArrowHead(from, tip Point) Shape {
	const length, halfWidth = 9, 4
	dx, dy := tip.X-from.X, tip.Y-from.Y
	norm := max(math.Sqrt(float64(dx*dx+dy*dy)), 1)
	corner := func(side int) Point {
		x, y := -length*dx-side*dy, -length*dy+side*dx
		return tip.Plus(int(math.Round(float64(x)/norm)), int(math.Round(float64(y)/norm)))
	}
	return Shape{Form: Polygon, Points: []Point{tip, corner(halfWidth), corner(-halfWidth)}, Fill: Black, Stroke: NoStroke}
}

// Dot returns the mark of a junction, or of a token.
func Dot(at Point, radius int) Shape {
	return Shape{Form: Ellipse, Box: Around(at).Grown(radius), Fill: Black, Stroke: NoStroke}
}
