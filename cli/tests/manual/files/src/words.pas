unit Words;

interface

const
  Greeting = 'Hello';

implementation

end.
