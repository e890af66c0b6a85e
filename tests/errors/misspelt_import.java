import java.util.Arraylist;

class Main {}
