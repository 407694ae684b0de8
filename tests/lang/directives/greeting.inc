// Included text shares its symbols with the including file.
{$define Greeted}
const Greeting = 'hello';
