sealed interface Shape permits Circle {}

class Circle implements Shape {}

final class Square implements Shape {}
