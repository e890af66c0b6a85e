class Text extends String {}

class Task extends Runnable {}

class Worker implements Object {}
