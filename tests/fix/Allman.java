// fix: --strategies S2b,S3,S4b
// Braces on their own lines, tabs, padded parentheses, and type arguments written out.
import java.util.List;

class Roster
{
	List<String> names;
	List<String> spare = new java.util.LinkedList<String>();

	boolean add( String name )
	{
		if( name == null )
		{
			return false;
		}
		else if( names.contains( name ) )
		{
			return false;
		}
		return true;
	}

	boolean note( String name )
	{
		if( name != null )
			names.add( name );
		return names != null;
	}
}

class Main
{
	static void add() { assert !new Roster().add( "a" ); }
	static void note() { assert new Roster().note( "a" ); }
}
