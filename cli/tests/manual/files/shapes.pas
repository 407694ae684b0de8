unit Shapes;

interface

const
  Sides = 4;

implementation

end.
