using System.Xml;

namespace Lotwise.Files.Reading.Workbooks;

/// <summary>Reads the attributes of an OpenDocument file, each in its namespace.</summary>
internal static class OdsNames
{
    public const string TableNamespace = Stem + "table:1.0";
    public const string TextNamespace = Stem + "text:1.0";
    public const string NumberNamespace = Stem + "datastyle:1.0";

    private const string Stem = "urn:oasis:names:tc:opendocument:xmlns:";
    private const string LibreOfficeNamespace = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    public static string? OfTable(this XmlReader xml, string name) => xml.GetAttribute(name, TableNamespace);

    public static string? OfText(this XmlReader xml, string name) => xml.GetAttribute(name, TextNamespace);

    public static string? OfNumber(this XmlReader xml, string name) => xml.GetAttribute(name, NumberNamespace);

    public static string? OfOffice(this XmlReader xml, string name) => xml.GetAttribute(name, Stem + "office:1.0");

    public static string? OfStyle(this XmlReader xml, string name) => xml.GetAttribute(name, Stem + "style:1.0");

    public static string? OfLibreOffice(this XmlReader xml, string name) =>
        xml.GetAttribute(name, LibreOfficeNamespace);
}
