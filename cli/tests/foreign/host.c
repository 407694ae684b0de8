/* Calls the library of geometry.pas. */
#include <stdbool.h>
#include <stdio.h>
#include "shapes.h"

extern int Calls;
int add(int, int), Divide(int, int);
const char *greet(void);
Vector Stretch(Vector, Mixed, int, int, int, int, Pair, float);
Large Spread(Colour);
bool Survives(void);

int main(int argc, char **argv) {
    int sum = add(2, 3);
    Vector v = Stretch((Vector){1, 2, 3}, (Mixed){0.5, 7}, 1, 2, 3, 4, (Pair){5, 6}, 2);
    printf("%d %d %s\n%.1f %.1f %.1f\n", sum, Calls, greet(), v.x, v.y, v.z);
    printf("%ld %d\n", Spread((Colour){1, 2, 3}).items[3], Survives());
    return Divide(0, 0);
}
