/* A record of each class that the System V convention knows. shapes.inc declares the same in Pascal. */
typedef struct { char r, g, b; } Colour;
typedef struct { float x, y, z; } Vector;
typedef struct { double weight; int count; } Mixed;
typedef struct { long low, high; } Pair;
typedef struct { long items[4]; } Large;
typedef struct __attribute__((packed)) { char tag; int value; } Odd;
