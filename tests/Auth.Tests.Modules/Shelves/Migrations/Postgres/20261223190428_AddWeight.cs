using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Auth.Tests.Modules.Shelves.Migrations.Postgres
{
    /// <inheritdoc />
    public partial class AddWeight : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<double>(
                name: "weight",
                table: "Shelves",
                type: "double precision",
                nullable: true);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropColumn(
                name: "weight",
                table: "Shelves");
        }
    }
}
