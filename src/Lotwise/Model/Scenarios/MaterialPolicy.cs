namespace Lotwise;

/// <summary>How material orders relate to production cycles.</summary>
public enum MaterialPolicy
{
    /// <summary>One order per cycle.</summary>
    OneToOne,

    /// <summary>One order lasts several cycles.</summary>
    OneToMany,

    /// <summary>Several orders per cycle.</summary>
    ManyToOne,
}
