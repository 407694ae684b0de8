/* What caller.pas calls. */
#include "shapes.h"

int counter = 5;
extern int pascal_total;
int pascal_twice(int);

Colour invert(Colour c) { return (Colour){c.b, c.g, c.r}; }
Vector scale(Vector v, float by) { return (Vector){v.x * by, v.y * by, v.z * by}; }
Mixed heavier(int by, Mixed m) { return (Mixed){m.weight + by, m.count + 1}; }
Large reversed(Large l) { return (Large){{l.items[3], l.items[2], l.items[1], l.items[0]}}; }
Odd next_odd(Odd o) { return (Odd){o.tag + 1, o.value + 1}; }
/* The pair no longer fits the registers, and the number after it does. */
Pair crowded(int a, int b, int c, int d, int e, Pair p, int f) { return (Pair){a + b + c + d + e + p.low, p.high * f}; }
signed char narrow(int value) { return value; }
int sum(const int *items, int count) { return count ? items[0] + sum(items + 1, count - 1) : 0; }
double through(Mixed (*change)(Mixed, Large)) { return change((Mixed){1.5, 2}, (Large){{1, 2, 3, 4}}).weight; }
void bump(void) { pascal_total += pascal_twice(counter++); }
