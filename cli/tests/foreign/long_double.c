// The C side of long_double.pas.

typedef long double (*Combine)(int, long double, double, long double);

// The seventh integer goes on the stack, so the long double after it needs padding.
long double after_integers(int a, int b, int c, int d, int e, int f, int g, long double x) {
  return a + b + c + d + e + f + g + x;
}

struct Tagged {
  char tag;
  long double value;
};

long double untag(struct Tagged tagged) { return tagged.tag * tagged.value; }

long double twice_combined(Combine combine) { return combine(1, 0.1L, 0.5, combine(2, 1e4000L, 0, 1e-4000L)); }
