using System.Globalization;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;

namespace DotnetCulture.AspNetCore;

/// <summary>
/// <c>&lt;culture-scripts /&gt;</c> writes the request's culture as JSON, and loads the script that makes jQuery
/// Validation use it. Any other attribute, such as <c>nonce</c>, goes to the element of that script.
/// </summary>
/// <param name="versions">Adds the hash of the script to its address.</param>
[HtmlTargetElement("culture-scripts")]
public sealed class CultureScriptsTagHelper(IFileVersionProvider versions) : TagHelper
{
    const string ScriptPath = "/_content/DotnetCulture.AspNetCore/dotnet-culture-aspnet.js";

    /// <summary>
    /// With <c>false</c>, the page accepts a group separator anywhere, as the binder does: de-DE "1.5" is then 15.
    /// </summary>
    public bool StrictGroups { get; set; } = true;

    /// <summary>The view that is being written. Razor sets it.</summary>
    [ViewContext]
    [HtmlAttributeNotBound]
    public ViewContext ViewContext { get; set; } = null!;

    /// <inheritdoc />
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var pathBase = ViewContext.HttpContext.Request.PathBase;
        output.PreElement.AppendHtml(CultureElement());
        output.TagName = "script";
        output.TagMode = TagMode.StartTagAndEndTag;
        output.Attributes.SetAttribute("src", versions.AddFileVersionToPath(pathBase, pathBase.Add(ScriptPath).ToUriComponent()));
        output.Content.SetHtmlContent(HtmlString.Empty);
    }

    /// <summary>A browser never runs a JSON element, so a Content-Security-Policy has no need to allow it.</summary>
    TagBuilder CultureElement()
    {
        var culture = CultureInfo.CurrentCulture;
        var element = new TagBuilder("script");
        element.Attributes["type"] = "application/json";
        element.Attributes["data-dotnet-culture"] = "";
        if (LocalZoneId() is { } zone) element.Attributes["data-time-zone"] = zone;
        if (!StrictGroups) element.Attributes["data-strict-groups"] = "false";
        var separator = DurationSeparator(culture);
        if (separator != culture.NumberFormat.NumberDecimalSeparator) element.Attributes["data-duration-separator"] = separator;
        // The export escapes every character that could end the element.
        element.InnerHtml.AppendHtml(CultureExport.ToJson(culture));
        return element;
    }

    /// <summary>What stands before the fraction of a <see cref="TimeSpan"/>. No property tells it, or changes it.</summary>
    static string DurationSeparator(CultureInfo culture) =>
        TimeSpan.Zero.ToString("G", culture)["0:00:00:00".Length..].TrimEnd('0');

    /// <summary>The zone of a <see cref="DateTimeOffset"/> that is typed with no offset, as a browser names it.</summary>
    static string? LocalZoneId()
    {
        var zone = TimeZoneInfo.Local;
        if (zone.HasIanaId) return zone.Id;
        return TimeZoneInfo.TryConvertWindowsIdToIanaId(zone.Id, out var id) ? id : null;
    }
}
