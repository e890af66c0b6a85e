package java.awt;

/** What a shape is filled with. */
public interface Paint extends Transparency {}
