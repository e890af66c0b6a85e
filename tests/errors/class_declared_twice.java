class Shape {}

class Shape {}
